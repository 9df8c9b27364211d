//! The browser's storage, as Dasher's memory.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

use js_sys::{Date, Math, Object, Reflect};
use web_sys::Storage;

use crate::app::browser::window::window;
use crate::app::views::dasher::memory::{SavedData, Store};

impl Store for Storage {
    fn keys(&self) -> Vec<String> {
        Object::keys(self).iter().filter_map(|key| key.as_string()).collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.get_item(key).ok()?
    }

    fn set(&self, key: &str, value: &str) -> bool {
        self.set_item(key, value).is_ok()
    }

    fn remove(&self, key: &str) {
        _ = self.remove_item(key);
    }
}

/// In a sandboxed frame, merely asking for the storage throws. A preview or a figure starts blank, and keeps nothing.
pub fn memory(is_blank: bool) -> SavedData {
    let [shared, own] = [window().local_storage(), window().session_storage()].map(
        |storage| -> Option<Box<dyn Store>> {
            Some(if is_blank {
                Box::new(RefCell::new(BTreeMap::new()))
            } else {
                Box::new(storage.ok()??)
            })
        },
    );
    let (signature, count) = ((Math::random() * f64::from(u32::MAX)) as u32, Cell::new(0_u32));
    let stamp = move || {
        format!("{:012x}{:06x}{signature:08x}", Date::now() as u64, count.replace(count.get() + 1))
    };
    let mut memory = SavedData::new(shared, own, Box::new(stamp));
    // No feature tells of this, and every browser on an iPhone has Safari's engine.
    let vendor =
        Reflect::get(&window().navigator(), &"vendor".into()).ok().and_then(|it| it.as_string());
    memory.is_short_lived = !is_blank && vendor.is_some_and(|it| it.starts_with("Apple"));
    memory
}
