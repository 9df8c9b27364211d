//! Dasher: writing by steering through a model's nested boxes.
//!
//! Inputs reach the `driver` by way of the `clock`. It moves the `writer`'s camera through the
//! `predictor`'s boxes, of which a `frame` is drawn. Behind that, the `trainer` trains models on what
//! the `memory` keeps. A `Dasher` ties them together.

pub mod adviser;
pub mod backup;
pub mod buttons;
pub mod characters;
pub mod clock;
pub mod command;
pub mod command_menu;
#[cfg(all(target_arch = "wasm32", feature = "page"))]
pub mod components;
pub mod debounce;
pub mod descriptor;
pub mod dispatch;
pub mod draft;
pub mod driver;
pub mod endings;
pub mod frame;
pub mod gaze;
pub mod guide;
pub mod indents;
pub mod input;
pub mod labels;
pub mod language;
pub mod lettering;
pub mod link;
pub mod memory;
pub mod meter;
pub mod needs;
pub mod packing;
pub mod pages;
pub mod picture;
pub mod practice;
pub mod predictor;
pub mod rows;
pub mod screen;
pub mod session;
pub mod settings;
pub mod speech;
pub mod status;
pub mod switches;
pub mod trainer;
pub mod training;
pub mod wanted;
pub mod writer;
