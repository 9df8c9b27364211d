//! Tables and traces as the text of files.

pub mod escape;
pub mod file;
pub mod latex;
pub mod latex_table;
pub mod sheet;
pub mod table;
pub mod trace;
