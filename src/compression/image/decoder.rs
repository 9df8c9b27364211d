//! Decodes an image a row at each step: our own codes, and any JBIG file of one layer and one plane.

use std::collections::VecDeque;

use super::binary_coder::{BinaryCoder, BinaryDecoder};
use super::header::ImageHeader;
use super::raster::stride;
use super::segments::{FileSegment, StripeEnding, fault, read_segment};
use super::states::ContextState;
use super::template::{CONTEXTS, Neighbourhood, Offset, Template, three_rows};
use crate::bits::BitReader;
use crate::codec::{Decoder, Event};
use crate::error::Result;
use crate::text::Symbol;

/// Another encoder may end a stripe on a longer number than ours, but not by more bytes than these.
const SPARE_BYTES: usize = 4;

/// How one pixel was coded.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct PixelRecord {
    pub is_black: bool,
    pub context: u16,
    /// These two are as the pixel found them. The interval's width is less 1, and 0 in a repeated row.
    pub state: ContextState,
    width: u16,
}

impl PixelRecord {
    /// Whether its row was sent as a repeat of the last.
    pub fn is_repeated(self) -> bool {
        self.width == 0
    }

    /// The interval's width, in 65,536ths.
    pub fn interval(self) -> u32 {
        u32::from(self.width) + 1
    }
}

/// All that a reset forgets.
struct ImageMemory {
    states: [ContextState; CONTEXTS],
    template: Template,
    /// The first row that contexts can see.
    top: usize,
    /// Whether the last row repeated the one before it.
    was_repeated: bool,
}

impl ImageMemory {
    fn new(header: &ImageHeader, top: usize) -> Self {
        let template = Template { is_two_line: header.is_two_line(), adaptive: None };
        Self { states: [ContextState::default(); CONTEXTS], template, top, was_repeated: false }
    }
}

struct Stripe {
    decoder: BinaryDecoder,
    /// The adaptive pixel's, each with its row in the stripe.
    moves: VecDeque<(u32, Option<Offset>)>,
    ending: StripeEnding,
    /// The byte after its marker.
    end: usize,
}

pub struct ImageDecoder {
    pub header: ImageHeader,
    memory: ImageMemory,
    stripe: Option<Stripe>,
    /// If there is a list, each pixel is added to it.
    pub records: Option<Vec<PixelRecord>>,
}

fn whole_bytes<'a>(input: &BitReader<'a>) -> &'a [u8] {
    &input.bits.bytes()[..input.bits.len() / 8]
}

impl ImageDecoder {
    /// Reads the header.
    pub fn new(coder: BinaryCoder, width: usize, input: &mut BitReader) -> Result<Self> {
        let header = ImageHeader::read(coder, width, whole_bytes(input))?;
        input.position = 8 * header.length;
        Ok(Self { header, memory: ImageMemory::new(&header, 0), stripe: None, records: None })
    }

    /// That of the latest row.
    pub fn template(&self) -> Template {
        self.memory.template
    }

    fn open_stripe(&self, file: &[u8], mut at: usize) -> Result<Stripe> {
        let (coder, mut moves) = (self.header.coder, VecDeque::new());
        loop {
            let (segment, end) = match coder {
                BinaryCoder::Qm => read_segment(file, at)?,
                BinaryCoder::Z => (
                    FileSegment::Stripe { data: at..file.len(), ending: StripeEnding::Plain },
                    file.len(),
                ),
            };
            match segment {
                FileSegment::Stripe { data, ending } => {
                    return Ok(Stripe {
                        decoder: BinaryDecoder::new(coder, file, data),
                        moves,
                        ending,
                        end,
                    });
                }
                FileSegment::Move { row, to } => moves.push_back((row, to)),
                FileSegment::NewLength(_) if !self.header.has_variable_length() => {
                    return Err(fault(end, "a new length is given, but the header allows none"));
                }
                FileSegment::NewLength(_) | FileSegment::Comment => {}
            }
            at = end;
        }
    }

    /// Fills in the last row of `image`, which is white.
    fn decode_row(&mut self, decoder: &mut BinaryDecoder, file: &[u8], image: &mut [Symbol]) {
        let (width, stride) = (self.header.width, stride(self.header.width));
        let ImageMemory { states, template, top, was_repeated } = &mut self.memory;
        let image = &mut image[*top * stride..];
        let y = image.len() / stride - 1;
        let is_black =
            |image: &[Symbol], x: usize, y: usize| image[y * stride + x / 8] & 0x80 >> (x % 8) != 0;

        if self.header.has_typical_rows() {
            // What is sent is whether this row does as the last did.
            *was_repeated ^= !decoder.decode(&mut states[template.context_for_rows()], file);
        }
        if *was_repeated {
            if y > 0 {
                image.copy_within((y - 1) * stride..y * stride, y * stride);
            }
            let record =
                |x| PixelRecord { is_black: is_black(image, x, y), ..PixelRecord::default() };
            return self
                .records
                .iter_mut()
                .for_each(|records| records.extend((0..width).map(record)));
        }

        let mut near = Neighbourhood::default();
        for index in 0..stride {
            near.advance(three_rows(image, stride, y), index);
            for (place, x) in (8 * index..width).take(8).enumerate() {
                let mut context = near.context(place, template.is_two_line);
                if let Some((right, up)) = template.adaptive {
                    let column = x.checked_add_signed(right.into()).filter(|&it| it < width);
                    let is_set = column
                        .zip(y.checked_sub(up.into()))
                        .is_some_and(|(x, y)| is_black(image, x, y));
                    context = context & !template.adaptive_bit()
                        | if is_set { template.adaptive_bit() } else { 0 };
                }
                let (state, width) = (states[context], (decoder.interval.width - 1) as u16);
                let is_black = decoder.decode(&mut states[context], file);
                if is_black {
                    near.blacken(place);
                    image[y * stride + index] |= 0x80 >> place;
                }
                if let Some(records) = &mut self.records {
                    records.push(PixelRecord { is_black, context: context as u16, state, width });
                }
            }
        }
    }
}

impl Decoder for ImageDecoder {
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        let (header, file) = (self.header, whole_bytes(input));
        if let Some(told) = length.filter(|&told| told != header.bytes()) {
            return Err(fault(
                header.length,
                format!("the header gives {} bytes of pixels, not {told}", header.bytes()),
            ));
        }
        let (stride, row) = (stride(header.width), text.len() / stride(header.width));
        if row == header.height {
            return Ok(None);
        }
        let mut stripe =
            self.stripe.take().map_or_else(|| self.open_stripe(file, input.position / 8), Ok)?;
        let row_in_stripe = row % header.stripe_rows;
        while let Some(&(_, to)) = stripe.moves.front().filter(|it| it.0 as usize <= row_in_stripe)
        {
            self.memory.template.adaptive = to;
            stripe.moves.pop_front();
        }

        let before = stripe.decoder.interval;
        text.resize(text.len() + stride, 0);
        self.decode_row(&mut stripe.decoder, file, text);
        let event = stripe.decoder.interval.row_since(&before, row);

        let unread = stripe.decoder.unread.clone();
        let ends_stripe = row_in_stripe + 1 == header.stripe_rows || row + 1 == header.height;
        if stripe.ending == StripeEnding::Missing && (unread.is_empty() || ends_stripe) {
            return Err(fault(
                file.len(),
                format!("the file ends at row {} of {}", row + 1, header.height),
            ));
        }
        if !ends_stripe {
            (input.position, self.stripe) = (8 * unread.start, Some(stripe));
            return Ok(Some(event));
        }
        // There is no checksum, but damage seldom leaves the rows and their bytes ending together.
        let is_cut_short = header.has_variable_length() && row + 1 == header.height;
        if !is_cut_short && file[unread.clone()].iter().skip(SPARE_BYTES).any(|&byte| byte != 0) {
            let cause = format!(
                "{} bytes are left over after row {}, so the code is damaged",
                unread.len(),
                row + 1
            );
            return Err(fault(unread.start, cause));
        }
        if stripe.ending == StripeEnding::Reset && row + 1 < header.height {
            self.memory = ImageMemory::new(&header, row + 1);
        }
        input.position = 8 * stripe.end;
        Ok(Some(event))
    }
}
