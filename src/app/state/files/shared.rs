//! Bytes with many owners. Unlike `Rc<[u8]>`, they are made without a copy, which for a large file
//! would hold up the page.

use std::fmt;
use std::ops::Deref;
use std::rc::Rc;

#[derive(Clone)]
pub struct Shared(Rc<dyn AsRef<[u8]>>);

impl Shared {
    pub fn new(bytes: impl AsRef<[u8]> + 'static) -> Self {
        Self(Rc::new(bytes))
    }

    /// Whether they are the very same bytes, and not only equal ones.
    pub fn is(&self, other: &Self) -> bool {
        std::ptr::eq(&**self, &**other)
    }
}

impl Default for Shared {
    fn default() -> Self {
        Self::new([])
    }
}

impl Deref for Shared {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        (*self.0).as_ref()
    }
}

impl fmt::Debug for Shared {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} bytes", self.len())
    }
}
