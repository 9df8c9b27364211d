//! Makes a .Z or .gz file, keeping no record of the steps.

use crate::app::state::files::WholeText;
use crate::compression::bits::Bits;
use crate::compression::error::Result;
use crate::compression::method::Spec;
use crate::compression::method::build::build_encoder;
use crate::compression::pause::{SLICE, worked};
use crate::compression::text::Symbol;

pub async fn make_file(spec: &Spec, bytes: &WholeText) -> Result<Vec<u8>> {
    let mut text = Vec::with_capacity(bytes.length());
    while text.len() < bytes.length() {
        text.extend(bytes.slice(text.len()..text.len() + 16 * SLICE).into_iter().map(Symbol::from));
        worked(SLICE).await;
    }
    let (mut at, mut bits) = (0, Bits::default());
    let mut encoder = build_encoder(spec, &bits).await?;
    loop {
        if let Some(preparation) = encoder.prepare(&text, at) {
            preparation.await?;
        }
        let Some((covered, _)) = encoder.step(&text, at, &mut bits)? else {
            return Ok(spec.method().repacked(bits.bytes()));
        };
        at += covered;
        worked(4).await;
    }
}
