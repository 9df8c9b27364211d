//! Which kind of image a file is, if any.

use crate::compression::image::pbm::is_space;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ImageKind {
    Pbm,
    Jbig,
    /// PNG or JPEG, which the browser decodes.
    Shaded,
}

impl ImageKind {
    /// JBIG has no magic number, so a damaged file is known only by its name.
    pub fn of(name: &str, bytes: &[u8]) -> Option<Self> {
        match bytes {
            [b'P', b'1' | b'4', next, ..] if is_space(*next) || *next == b'#' => Some(Self::Pbm),
            [0x89, b'P', b'N', b'G', ..] | [0xff, 0xd8, 0xff, ..] => Some(Self::Shaded),
            [0, _, 1, 0, 0, _, _, _, 0, ..] => Some(Self::Jbig),
            _ => match name.rsplit_once('.')?.1.to_ascii_lowercase().as_str() {
                "pbm" => Some(Self::Pbm),
                "jbg" | "bie" => Some(Self::Jbig),
                "png" | "jpg" | "jpeg" => Some(Self::Shaded),
                _ => None,
            },
        }
    }
}
