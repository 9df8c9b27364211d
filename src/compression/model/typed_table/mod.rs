//! A table of probabilities or counts, as a student types it or a spreadsheet gives it.

mod characters;
pub mod entries;
mod readings;
mod rows;
mod table;

pub use readings::TableReading;
pub use table::{NumberStyle, TableMistake, TypedTable, meant_name};
