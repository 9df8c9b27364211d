pub mod figure;
pub mod long_tables;
pub mod menu;
pub mod offers;
pub mod table;
