//! What a decoder made of a code, held against the text that was sent.

use crate::app::format::words::{counted, grouped, sentence};
use crate::app::runtime::Published;
use crate::compression::chunked::common_prefix;
use crate::compression::error::Error;
use crate::compression::image::raster::stride;
use crate::compression::method::registry::images::image_width;
use crate::compression::method::{Status, Trace};
use crate::compression::pause::announce;
use crate::compression::text::{is_continuation, visible_bytes};

/// How many bytes are shown on each side of the first mistake.
const SHOWN: usize = 60;

#[derive(Clone, Debug, PartialEq)]
pub struct DecodedText {
    /// The end of what was decoded rightly, and the start of the rest.
    pub right: String,
    pub wrong: String,
    pub message: String,
}

impl DecodedText {
    /// `sent` is the encoder's trace. There is none for a code that does not come from the text.
    pub async fn of((sent, decoded): (Option<Published<Trace>>, Published<Trace>)) -> Self {
        announce("Comparing", decoded.symbols().len()).await;
        let found = &decoded.reading.text().to_vec()[..];
        let meant = sent.map(|sent| sent.alphabet().write(&sent.symbols().to_vec()));
        // Typed bits are not meant to give the text, so none of what they give is wrong.
        let mut agreed = meant.as_ref().map_or(found.len(), |meant| common_prefix(found, meant));
        let characters =
            |bytes: &[u8]| bytes.iter().filter(|&&byte| !is_continuation(byte)).count();
        let is_text = str::from_utf8(meant.as_deref().unwrap_or(found)).is_ok();
        while is_text && agreed > 0 && found.get(agreed).is_some_and(|&byte| is_continuation(byte))
        {
            agreed -= 1;
        }
        let has_words = decoded.alphabet().words().is_some();
        let is_image = decoded.spec.method().takes_images();
        let row = |bytes: usize| bytes / stride(image_width(decoded.spec.values()));
        let outcome = match () {
            // Such as a file that is refused for its length: the cause says it all.
            () if meant.is_none()
                && found.is_empty()
                && matches!(decoded.status, Status::Failed(_)) =>
            {
                String::new()
            }
            () if is_image && meant.is_none() => {
                format!("This code gives {}.", counted(row(found.len()), "row"))
            }
            () if is_image && meant.as_deref() == Some(found) => {
                "The image still comes out right.".into()
            }
            () if is_image => {
                let agreed = common_prefix(found, meant.as_deref().unwrap_or_default());
                format!("It first goes wrong in row {}.", grouped(row(agreed) + 1))
            }
            () if meant.is_none() && has_words => {
                format!("That is {}.", counted(decoded.symbols().len(), "symbol"))
            }
            () if meant.is_none() && is_text => {
                format!("This code gives {}.", counted(characters(found), "character"))
            }
            () if meant.is_none() => format!("This code gives {}.", counted(found.len(), "byte")),
            () if meant.as_deref() == Some(found) => "The text still comes out right.".into(),
            () if !is_text => format!("It first goes wrong at byte {}.", grouped(agreed + 1)),
            () => format!(
                "It first goes wrong at character {}.",
                grouped(characters(&found[..agreed]) + 1)
            ),
        };
        let ending = match &decoded.status {
            Status::Failed(Error::Code { bit, cause }) => {
                format!(" The decoder stops after {}: {cause}.", counted(*bit, "bit"))
            }
            Status::Failed(error) => format!(" {}", sentence(&error.to_string())),
            _ => String::new(),
        };
        let message = (outcome + &ending).trim_start().into();
        if is_image {
            return Self { right: String::new(), wrong: String::new(), message };
        }
        let reach = if meant.is_none() { 4 * SHOWN } else { SHOWN };
        let (start, end) = (agreed.saturating_sub(reach), found.len().min(agreed + SHOWN));
        let dots = |is_cut: bool| if is_cut { "…" } else { "" };
        let shown = |bytes| visible_bytes(bytes).replace('␣', if has_words { " " } else { "␣" });
        Self {
            right: dots(start > 0).to_owned() + &shown(&found[start..agreed]),
            wrong: shown(&found[agreed..end]) + dots(end < found.len()),
            message,
        }
    }
}
