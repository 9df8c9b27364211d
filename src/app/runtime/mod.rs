pub mod measure;
pub mod snapshot;
pub mod workbench;

pub use snapshot::Snapshot;
pub use workbench::Workbench;
