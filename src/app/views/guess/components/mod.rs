pub mod board;
pub mod figures;
pub mod play;
pub mod setter;
pub mod twin;
pub mod view;
pub mod watch;
