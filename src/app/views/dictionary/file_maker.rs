//! Makes a .Z or .gz file, keeping no record of the steps.

use crate::app::state::Shown;
use crate::app::state::files::WholeText;
use crate::compression::bits::Bits;
use crate::compression::error::Result;
use crate::compression::method::Spec;
use crate::compression::method::build::build_encoder;
use crate::compression::pause::{SLICE, worked};
use crate::compression::text::Symbol;

/// What is compressed for a download.
#[derive(Clone, Debug)]
pub struct Download {
    /// It is a file's own only if the bytes are.
    pub name: String,
    pub text: WholeText,
    pub is_converted: bool,
}

impl Download {
    pub fn of(shown: &Shown) -> Self {
        let is_converted = shown.document().is_some_and(|it| it.is_converted);
        let name = shown.document().map_or("text.txt", |it| &it.name);
        let name = match name.rsplit_once('.') {
            _ if !is_converted => name.into(),
            Some((stem, extension)) => format!("{stem}-converted.{extension}"),
            None => format!("{name}-converted"),
        };
        Self { name, text: shown.whole(), is_converted }
    }
}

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
