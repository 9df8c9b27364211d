//! Keeping something up to date with a list that is edited, at the cost of the edit alone.

use crate::compression::chunked::Chunked;
use crate::compression::pause::{announce, report, worked};

pub enum Change<'a, T> {
    /// The last item is taken back.
    Pop(&'a T),
    Push(&'a T),
}

/// Takes `seen` back to what it shares with `target`, and on to its end. `apply` is shown each
/// change, and says how many small operations it took. The two agree wherever this is cancelled.
pub async fn follow<T: Clone + PartialEq>(
    seen: &mut Chunked<T>,
    target: Chunked<T>,
    activity: &'static str,
    mut apply: impl FnMut(Change<T>) -> usize,
) {
    let agreed = seen.common_prefix(&target);
    announce(activity, seen.len() + target.len() - 2 * agreed).await;
    while seen.len() > agreed
        && let Some(item) = seen.pop()
    {
        worked(apply(Change::Pop(&item))).await;
    }
    for (done, item) in target.range(agreed..target.len()).enumerate() {
        seen.push(item.clone());
        report(activity, done, target.len() - agreed);
        worked(apply(Change::Push(item))).await;
    }
    // The same items, but in chunks that the next edit will share.
    *seen = target;
}
