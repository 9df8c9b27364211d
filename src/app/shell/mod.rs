//! What stands around every view, and the root component that drives them.

pub mod decoded;
pub mod examples;
pub mod file_bar;
pub mod file_window;
pub mod group;
mod host;
mod kept_bar;
mod layout;
pub mod mount;
pub mod page_data;
pub mod report;
mod root;
pub mod share;
mod source;
pub mod stand_in;
pub mod terms;
mod text_box;
mod text_line;
mod tint_layer;
pub mod transport;
mod values;
