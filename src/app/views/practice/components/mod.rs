pub mod asking;
pub mod desk;
pub mod toolbar;
pub mod view;
pub mod working;
