pub mod bars;
pub mod messages;
pub mod posterior;
pub mod samples;
pub mod steps;
pub mod view;
