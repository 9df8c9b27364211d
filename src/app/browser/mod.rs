//! Thin wrappers around the browser's own interfaces.

pub mod address;
pub mod assets;
pub mod caret;
pub mod elements;
pub mod highlight;
pub mod host_theme;
pub mod images;
pub mod keys;
pub mod own_worker;
pub mod palette;
pub mod paste;
pub mod print;
pub mod remote_forecaster;
pub mod surroundings;
pub mod tab_storage;
pub mod text_places;
pub mod transfer;
pub mod trial_worker;
pub mod weights;
pub mod weights_status;
pub mod window;
pub mod worker_thread;
