//! The attempt at the chosen problem, and the report of its score to the page around the app.

use std::cell::{Ref, RefCell};
use std::rc::{Rc, Weak};

use js_sys::{Object, Reflect};
use wasm_bindgen::JsValue;
use web_sys::{CustomEvent, CustomEventInit};
use yew::prelude::*;

use crate::app::browser::window::window;
use crate::app::runtime::Workbench;
use crate::app::views::practice::attempt::{Attempt, Score};
use crate::app::views::practice::problem::Problem;
use crate::app::widgets::components::AppContext;

type Shared = Rc<RefCell<Attempt>>;

thread_local! {
    /// Attempts outlive the view, so that a look at another tab loses nothing. Each belongs to the
    /// app that has this workbench.
    static ATTEMPTS: RefCell<Vec<(Weak<Workbench>, Shared)>> = RefCell::default();
}

#[derive(Clone)]
pub struct Desk {
    pub app: AppContext,
    attempt: Shared,
    redraw: UseForceUpdateHandle,
}

/// The attempt changes in place, so whatever holds a desk must always be drawn again.
impl PartialEq for Desk {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

impl Desk {
    pub fn new(app: &AppContext, redraw: UseForceUpdateHandle) -> Self {
        let (runtime, chosen) = (Rc::downgrade(&app.bench), Problem::chosen_in(&app.state));
        let attempt = ATTEMPTS.with_borrow_mut(|attempts| {
            let known = attempts.iter().find(|(owner, attempt)| {
                let Problem { exercise, is_decoding, seed, .. } = attempt.borrow().problem;
                owner.ptr_eq(&runtime) && (exercise, is_decoding, seed) == chosen
            });
            known.map(|(_, attempt)| attempt.clone()).unwrap_or_else(|| {
                attempts.retain(|(owner, _)| owner.strong_count() > 0);
                let problem = Problem::new(chosen.0, chosen.1, chosen.2);
                let attempt = Rc::new(RefCell::new(Attempt::new(problem)));
                attempts.push((runtime, attempt.clone()));
                attempt
            })
        });
        Self { app: app.clone(), attempt, redraw }
    }

    pub fn attempt(&self) -> Ref<'_, Attempt> {
        self.attempt.borrow()
    }

    /// True if that moves to another question.
    pub fn change(&self, change: impl FnOnce(&mut Attempt)) -> bool {
        let before = self.attempt().score();
        change(&mut self.attempt.borrow_mut());
        let has_moved = self.attempt().score() != before;
        self.redraw.force_update();
        if has_moved {
            self.report();
        }
        has_moved
    }

    fn report(&self) -> Option<()> {
        let init = CustomEventInit::new();
        init.set_bubbles(true);
        init.set_composed(true);
        init.set_detail(&self.score());
        let event = CustomEvent::new_with_event_init_dict("surprisal-score", &init).ok()?;
        self.app.highlight.root.get()?.dispatch_event(&event).ok()?;

        let parent = window().parent().ok()?.filter(|parent| *parent != window())?;
        let message = self.score();
        Reflect::set(&message, &"subject".into(), &"surprisal.score".into()).ok()?;
        // The host's origin cannot be known, and a score names nobody.
        parent.post_message(&message, "*").ok()
    }

    fn score(&self) -> Object {
        let attempt = self.attempt();
        let (problem, Score { right, asked, total }) = (&attempt.problem, attempt.score());
        let fields: [(&str, JsValue); 7] = [
            ("exercise", problem.exercise.name.into()),
            ("mode", problem.mode().into()),
            ("seed", problem.seed.into()),
            ("right", right.into()),
            ("asked", asked.into()),
            ("total", total.into()),
            ("done", (asked == total).into()),
        ];
        let score = Object::new();
        for (name, value) in fields {
            _ = Reflect::set(&score, &name.into(), &value);
        }
        score
    }
}
