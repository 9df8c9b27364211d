//! Symbol codes: their table, their tree, and what larger units buy.

pub mod captions;
pub mod code_table;
#[cfg(all(target_arch = "wasm32", feature = "page"))]
pub mod components;
pub mod descriptor;
pub mod examples;
pub mod figures;
pub mod growing_state;
pub mod needs;
pub mod own_code;
pub mod own_coding;
pub mod picture;
pub mod pictures;
pub mod presenters;
pub mod rows;
pub mod table_codes;
pub mod tree;
pub mod typical;
pub mod working;
