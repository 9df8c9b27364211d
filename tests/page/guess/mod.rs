//! The Guess view.

mod play;
mod twin;
mod watch;

use surprisal::Spec;
use surprisal::compression::method::registry;

/// `rank` with every model, and the methods that have their own.
fn guessers() -> Vec<Spec> {
    let ranked = registry::methods()
        .filter(|method| method.is_model())
        .map(|it| Spec::new("rank").unwrap().with("model", it.name));
    ranked.chain(["last-successor", "successor-rank"].map(Spec::new)).map(Result::unwrap).collect()
}
