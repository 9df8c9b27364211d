//! A long text as a link holds it: raw DEFLATE, in URL-safe base 64.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

use crate::compression::text::MAX_LENGTH;

/// A shorter text is left readable. A longer one would be slow to pack, and too long for a link anyway.
const WORTH_PACKING: std::ops::Range<usize> = 300..300_000;

/// `None` if the text is better left as it is.
pub fn pack(text: &str) -> Option<String> {
    // HTML has no way to write a NUL in an attribute.
    let should = WORTH_PACKING.contains(&text.len()) || text.contains('\0');
    should.then(|| deflated(text))
}

pub fn deflated(text: &str) -> String {
    URL_SAFE_NO_PAD.encode(compress_to_vec(text.as_bytes(), 6))
}

/// The text, or what is wrong with it.
pub fn unpack(packed: &str) -> Result<String, String> {
    inflated(packed).map_err(|cause| format!("“textz”, the packed text, {cause}"))
}

pub fn inflated(packed: &str) -> Result<String, String> {
    let damaged = || "is damaged or cut off".to_owned();
    let deflated = URL_SAFE_NO_PAD.decode(packed).map_err(|_| damaged())?;
    let bytes = decompress_to_vec_with_limit(&deflated, MAX_LENGTH).map_err(|error| match error
        .status
    {
        TINFLStatus::HasMoreOutput => {
            format!("unpacks to over {} MB, which is the limit", MAX_LENGTH >> 20)
        }
        _ => damaged(),
    })?;
    String::from_utf8(bytes).map_err(|_| damaged())
}
