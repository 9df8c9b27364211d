//! What a method codes: the page's text, or an image that is made from it.

use super::image::altered::PageImage;
use super::jobs::Published;
use crate::app::state::OwnCode;
use crate::compression::method::Spec;
use crate::compression::text::Text;

#[derive(Clone)]
pub enum CodecInput {
    Text(Text),
    Image(Published<PageImage>),
}

impl CodecInput {
    pub fn bytes(&self) -> &Text {
        match self {
            Self::Text(text) => text,
            Self::Image(image) => &image.text,
        }
    }

    /// With all that the method must know of it.
    pub fn suit(&self, spec: &Spec) -> Spec {
        match self {
            Self::Text(_) => spec.clone(),
            Self::Image(image) => image.suit(spec),
        }
    }

    /// The code that it was read from, if that is this method's.
    pub fn code(&self, spec: &Spec) -> Option<OwnCode> {
        match self {
            Self::Text(_) => None,
            Self::Image(image) => image.code_for(spec).map(OwnCode::File),
        }
    }

    /// Why some or all of it is missing.
    pub fn problem(&self) -> Option<String> {
        match self {
            Self::Text(_) => None,
            Self::Image(image) => image.problem.clone(),
        }
    }
}
