//! The methods for black-and-white images. Their text is a raster's bytes.

use crate::bits::Bits;
use crate::error::Result;
use crate::image::binary_coder::BinaryCoder;
use crate::image::decoder::ImageDecoder;
use crate::image::encoder::ImageEncoder;
use crate::image::header::ImageHeader;
use crate::image::raster::height_of;
use crate::method::codec::{Codec, FirstPass, builder, codec};
use crate::method::values::parameters;
use crate::method::{Method, Parameter, StepKind, Values};
use crate::text::Symbol;

pub static METHODS: &[&Method] = &[&JBIG, &Z_CODER];

pub const IMAGE_WIDTH: Parameter<u32> = Parameter::integer(
    [
        "width",
        "Width",
        "The pixels in a row. With 0 the page chooses, and the API takes a byte to a row",
    ],
    [0, 1 << 27],
    "0",
);

pub fn image_width(values: &Values) -> usize {
    Some(values.value(IMAGE_WIDTH) as usize).filter(|&width| width > 0).unwrap_or(8)
}

/// The codec for one of the binary coders.
macro_rules! image_codec {
    ($coder:expr) => {
        codec!(images, {
            let first_pass: FirstPass =
                |values, _, text, out| Box::pin(async { write_header($coder, values, text, out) });
            let coded = Codec::new(
                builder!(|setup| Box::new(ImageEncoder::new($coder, image_width(setup.values)))),
                builder!(|setup| Box::new(ImageDecoder::new(
                    $coder,
                    image_width(setup.values),
                    &mut setup.input
                )?)),
            );
            Codec { first_pass: Some(first_pass), ..coded }
        })
    };
}

fn write_header(
    coder: BinaryCoder,
    values: &Values,
    text: &[Symbol],
    out: &mut Bits,
) -> Result<()> {
    let width = image_width(values);
    height_of(text, width).map(|height| ImageHeader::write(coder, width, height, out))
}

pub static JBIG: Method = Method::new(
    ["jbig", "JBIG", "The real .jbg file: each pixel is coded in the context of ten neighbours."],
    StepKind::Rows(BinaryCoder::Qm),
    parameters![IMAGE_WIDTH],
    image_codec!(BinaryCoder::Qm),
);

pub static Z_CODER: Method = Method::new(
    [
        "z-coder",
        "Z-coder",
        "The Z-coder's idea on JBIG's contexts and states. It is not DjVu's format.",
    ],
    StepKind::Rows(BinaryCoder::Z),
    parameters![IMAGE_WIDTH],
    image_codec!(BinaryCoder::Z),
);
