pub mod rivals;
pub mod sliced;
pub mod table;
pub mod tree;
pub mod view;
