//! How each pixel of an image was coded. A decoder reports that, so it holds for other people's files too.

use crate::app::runtime::Published;
use crate::app::runtime::image::original::MOST_PIXELS;
use crate::compression::bits::BitReader;
use crate::compression::codec::Decoder;
use crate::compression::image::binary_coder::BinaryCoder;
use crate::compression::image::decoder::{ImageDecoder, PixelRecord};
use crate::compression::image::template::Template;
use crate::compression::method::registry::images::image_width;
use crate::compression::method::{StepKind, Trace};
use crate::compression::pause::{announce, report, worked};

const TINTING: &str = "Tinting the image";

#[derive(Debug)]
pub struct PixelMap {
    pub coder: BinaryCoder,
    pub width: usize,
    /// As the header has it. A damaged code may give fewer rows.
    pub height: usize,
    pub records: Vec<PixelRecord>,
    /// That of each row.
    pub templates: Vec<Template>,
    /// Each row's costliest pixel that has some black in its context, and the probability that it had.
    pub costliest: Vec<(usize, f32)>,
    pub adaptations: usize,
}

/// What the coder did at one pixel.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PixelOutcome {
    /// The pixel's share of the interval.
    pub probability: f32,
    /// With any, its context's state moved.
    pub doublings: u32,
}

impl PixelOutcome {
    #[inline]
    pub fn of(record: PixelRecord, coder: BinaryCoder) -> Self {
        if record.is_repeated() {
            return Self { probability: 1.0, doublings: 0 };
        }
        let width = record.interval();
        let part = coder.part(width, record.state, record.is_black == record.state.expects_black);
        let kept = part.end - part.start;
        Self { probability: kept as f32 / width as f32, doublings: coder.doublings(kept) }
    }
}

impl PixelMap {
    /// `None` if the trace has no row.
    pub async fn of(trace: Published<Trace>) -> Option<Self> {
        let StepKind::Rows(coder) = trace.spec.method().steps else { return None };
        announce(TINTING, trace.symbols().len() / 8).await;
        let (code, mut bytes) = (trace.bits.to_bits(), Vec::new());
        let mut input = BitReader::new(&code);
        let mut decoder =
            ImageDecoder::new(coder, image_width(trace.spec.values()), &mut input).ok()?;
        let (width, height) =
            (decoder.header.width, decoder.header.height.min(MOST_PIXELS / decoder.header.width));
        let rows = height.min(trace.steps.len() - trace.body_start());
        let (mut templates, mut costliest, mut adaptations) = (Vec::new(), Vec::new(), 0);
        decoder.records = Some(Vec::with_capacity(width * rows));
        for row in 0..rows {
            decoder.step(&mut input, &mut bytes, None).ok()?;
            let mut least = (0, 1.0);
            for (x, &record) in decoder.records.as_ref()?[row * width..].iter().enumerate() {
                let PixelOutcome { probability, doublings } = PixelOutcome::of(record, coder);
                adaptations += usize::from(doublings > 0);
                if probability < least.1 && record.context != 0 {
                    least = (x, probability);
                }
            }
            costliest.push(least);
            templates.push(decoder.template());
            report(TINTING, row * width / 64, rows * width / 64);
            worked(width / 4).await;
        }
        let records = decoder.records.filter(|_| rows > 0)?;
        Some(Self { coder, width, height, records, templates, costliest, adaptations })
    }

    pub fn rows(&self) -> usize {
        self.templates.len()
    }

    pub fn record(&self, [x, y]: [usize; 2]) -> Option<PixelRecord> {
        self.records.get(y * self.width + x).copied().filter(|_| x < self.width)
    }
}
