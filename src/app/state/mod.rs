pub mod app_state;
pub mod damage;
pub mod examples;
pub mod files;
pub mod link;
pub mod packing;
pub mod snippets;
pub mod view;

pub use app_state::{Action, Cursor, State};
pub use damage::Damage;
pub use examples::Example;
pub use snippets::Snippets;
pub use view::{Descriptor, Inputs, View};
