//! Whether the user's own model can run. While it cannot, the last source that worked stands in, or else `mix`.

use std::cell::RefCell;
use std::time::Duration;

use super::language_model::stand_in;
use super::platform::{SERVICES, sleep};
use crate::compression::method::Spec;
use crate::compression::method::registry::own::{CODE, program, program_id};
use crate::compression::model::gpt2::forecast::HashedText;
use crate::compression::model::own::interpreter::Fault;
use crate::compression::model::own::program::{LONGEST_TEXT, oracle};

/// A changed source waits for a pause in the typing.
const PAUSE: Duration = Duration::from_millis(200);

const MOST_REMEMBERED: usize = 16;

#[derive(Clone, Debug, PartialEq)]
pub enum OwnTrouble {
    /// Somebody else's source waits for the reader's word.
    Untrusted(String),
    Broken(Fault),
    TooLong,
}

thread_local! {
    /// By the ids of their programs, the latest last. All the elements in a page share them.
    static FAULTS: RefCell<Vec<(u64, Fault)>> = const { RefCell::new(Vec::new()) };
}

pub fn note_fault(id: u64, fault: Fault) {
    FAULTS.with_borrow_mut(|faults| {
        faults.drain(..faults.len().saturating_sub(MOST_REMEMBERED));
        faults.push((id, fault));
    });
}

pub fn forget_faults() {
    FAULTS.take();
}

pub fn fault_of(id: u64) -> Option<Fault> {
    FAULTS.with_borrow(|faults| faults.iter().find(|it| it.0 == id).map(|it| it.1.clone()))
}

#[derive(Default)]
pub struct OwnModels {
    /// The sources that have given an answer, the latest last.
    worked: Vec<String>,
    /// Why the chosen one is not running, as of this pass.
    pub trouble: Option<OwnTrouble>,
}

/// Ends once the program has given its first answer, which a broken one never does.
pub async fn first_answer((spec, is_edit): (Spec, bool)) {
    (SERVICES.get().connect_interpreter)().await;
    if is_edit {
        sleep(PAUSE).await;
    }
    if let Ok(oracle) = program(spec.values()).and_then(oracle) {
        oracle.fetch(&HashedText::default(), &[]).await;
    }
}

impl OwnModels {
    /// What runs for `spec` on so many bytes. `has_answered` starts a program, and is told whether another ran before it.
    pub fn runnable(
        &mut self,
        spec: &Spec,
        length: usize,
        is_trusted: bool,
        has_answered: &mut dyn FnMut(bool) -> bool,
    ) -> Option<Spec> {
        let source = spec.values().string(CODE);
        let is_running = self.worked.last().is_some_and(|it| it == source);
        self.trouble = match fault_of(program_id(spec.values())) {
            _ if !is_trusted => Some(OwnTrouble::Untrusted(source.into())),
            _ if length > LONGEST_TEXT => Some(OwnTrouble::TooLong),
            fault => fault.map(OwnTrouble::Broken),
        };
        match self.trouble {
            None if is_running || has_answered(!self.worked.is_empty()) => {
                self.worked.retain(|it| it != source);
                self.worked.drain(..self.worked.len().saturating_sub(MOST_REMEMBERED / 2));
                self.worked.push(source.into());
                Some(spec.clone())
            }
            None => self.last_that_worked(spec),
            Some(OwnTrouble::Broken(_)) => {
                self.last_that_worked(spec).or_else(|| Some(stand_in(spec)))
            }
            Some(OwnTrouble::Untrusted(_) | OwnTrouble::TooLong) => Some(stand_in(spec)),
        }
    }

    fn last_that_worked(&self, spec: &Spec) -> Option<Spec> {
        let mut older = self.worked.iter().rev().map(|it| spec.clone().having(CODE, it.clone()));
        older.find(|it| fault_of(program_id(it.values())).is_none())
    }
}
