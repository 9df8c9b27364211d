pub mod camera;
pub mod extent;
pub mod flight;
pub mod layout;
pub mod steering;

pub use camera::Camera;
pub use extent::{Extent, ModelTree, Tree};
pub use flight::Crossing;
pub use layout::{Limits, Placed};
pub use steering::{AutoSpeed, Motion, Pointer};
