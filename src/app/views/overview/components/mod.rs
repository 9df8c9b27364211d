pub mod sizes;
pub mod view;
