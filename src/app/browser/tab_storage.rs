//! What a tab keeps for as long as it is open. A sandbox has no storage, and then nothing is kept.

use web_sys::Storage;

use super::window::window;

/// The number in each key is its format's version.
#[derive(Clone, Copy, PartialEq)]
pub struct TabStorage {
    work: &'static str,
    /// A log's key is this and its subject.
    logs: &'static str,
}

pub const PAGE: TabStorage = TabStorage { work: "surprisal.work.1", logs: "surprisal.log.1." };
pub const EMBED: TabStorage =
    TabStorage { work: "surprisal.embed-work.1", logs: "surprisal.embed-log.1." };

fn storage() -> Option<Storage> {
    window().session_storage().ok()?
}

impl TabStorage {
    pub fn read_work(self) -> String {
        storage().and_then(|it| it.get_item(self.work).ok()?).unwrap_or_default()
    }

    /// With no room for it, an older record goes too, since the address is then the better guide.
    pub fn write_work(self, record: &str) {
        _ = storage()
            .map(|it| it.set_item(self.work, record).or_else(|_| it.remove_item(self.work)));
    }

    /// Each subject with its lines.
    pub fn read_logs(self) -> Vec<(String, String)> {
        let Some(storage) = storage() else { return Vec::new() };
        let log = |index| {
            let key = storage.key(index).ok()??;
            Some((key.strip_prefix(self.logs)?.to_owned(), storage.get_item(&key).ok()??))
        };
        (0..storage.length().unwrap_or(0)).filter_map(log).collect()
    }

    pub fn write_log(self, subject: &str, lines: &str) {
        _ = storage().map(|it| it.set_item(&format!("{}{subject}", self.logs), lines));
    }
}
