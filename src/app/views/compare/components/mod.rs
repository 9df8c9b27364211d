pub mod costs;
pub mod results;
pub mod view;
