//! Dasher: writing by steering through a model's nested boxes.
//!
//! Inputs reach the `driver` by way of the `clock`. It moves the `writer`'s camera through the
//! `predictor`'s boxes, of which a `scene` is drawn. Behind that, the `school` trains models on what
//! the `memory` keeps. A [`Dasher`] ties them together.

mod about;
mod backup;
mod characters;
mod clock;
mod driver;
mod guide;
mod labels;
mod language;
mod memory;
mod meter;
mod packing;
mod picture;
mod practice;
mod predictor;
mod scene;
mod school;
mod screen;
mod session;
mod settings;
mod status;
mod switches;
mod training;
mod writer;

pub use about::ABOUT;
pub use characters::{Characters, Group};
pub use driver::Input;
pub use labels::Label;
pub use language::Language;
pub use memory::{Memory, Store};
pub use meter::Tally;
pub use picture::{Picture, Shape};
pub use predictor::Predictor;
pub use scene::{Frame, Scene};
pub use screen::{DWELL_RADIUS, Rectangle};
pub use session::Dasher;
pub use settings::{Mode, SPEEDS, Settings};
pub use status::{Exercise, Status};
pub use switches::Choice;
pub use training::Trained;
pub use writer::{Page, Writer};
#[cfg(feature = "internals")]
pub use {predictor::FLOOR, screen::Screen};
