//! The root component. It owns the state, and starts a round of work and drawing for each change.

use std::rc::Rc;

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use web_sys::Element;
use yew::prelude::*;

use super::assets::{self, Primer};
use super::scene::Scene;
use super::{address, frame, now, window};
use crate::page::{Action, Workbench, link};

/// Milliseconds of work in the round that answers the user, and in those that finish the job.
const FIRST_ROUND: f64 = 3.0;
const LATER_ROUND: f64 = 20.0;

/// Safari throws after about 100 changes of address in 30 seconds.
const ADDRESS_DELAY: u32 = 350;

pub struct App {
    scene: Scene,
    next_round: Option<Timeout>,
    unwritten_address: Option<Timeout>,
    _listeners: [EventListener; 2],
}

pub enum Message {
    Act(Action),
    RoundWanted,
    Round,
    Primer(Primer),
    WriteAddress,
    Leaving,
}

impl Component for App {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let scope = context.link();
        let listen = |event: &'static str, message: fn() -> Message| {
            let scope = scope.clone();
            EventListener::new(&window(), event, move |_| scope.send_message(message()))
        };
        let want_round = scope.callback(|()| Message::RoundWanted);
        let scene = Scene {
            state: Rc::new(link::read(&address::read())),
            bench: Rc::new(Workbench::new(now, move || want_round.emit(()))),
            spotlight: Rc::default(),
            primer: Primer::Loading,
            dispatch: scope.callback(Message::Act),
            round: 0,
        };
        let _listeners = [
            listen("popstate", || Message::Act(Action::Load(address::read()))),
            listen("pagehide", || Message::Leaving),
        ];
        let mut app = Self { scene, next_round: None, unwritten_address: None, _listeners };
        app.begin_round(LATER_ROUND);
        app
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Act(action) => self.act(action, context),
            Message::Round => self.begin_round(LATER_ROUND),
            Message::Primer(primer) => {
                self.scene.primer = primer;
                self.begin_round(LATER_ROUND);
            }
            Message::RoundWanted => {
                self.next_round.get_or_insert_with(|| later(0, Message::Round, context));
                self.mark_busy();
                return false;
            }
            Message::WriteAddress => {
                self.write_address();
                return false;
            }
            Message::Leaving => {
                if self.unwritten_address.is_some() {
                    address::stash(&self.scene.link());
                }
                return false;
            }
        }
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        frame::frame(&self.scene)
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        if is_first {
            context.link().send_future(async {
                Message::Primer(if assets::load_primer().await {
                    Primer::Ready
                } else {
                    Primer::Missing
                })
            });
        }
        self.scene.spotlight.refresh();
        self.mark_busy();
    }
}

impl App {
    fn act(&mut self, action: Action, context: &Context<Self>) {
        let is_loaded = matches!(action, Action::Load(_));
        let mut state = (*self.scene.state).clone();
        state.apply(action);
        let is_landmark = state.landmarks != self.scene.state.landmarks;
        if is_landmark {
            self.write_address();
        }
        self.scene.state = Rc::new(state);
        self.begin_round(FIRST_ROUND);
        self.unwritten_address = None;
        if is_landmark {
            address::write(&self.scene.link(), true);
        } else if !is_loaded {
            self.unwritten_address = Some(later(ADDRESS_DELAY, Message::WriteAddress, context));
        }
    }

    fn begin_round(&mut self, milliseconds: f64) {
        self.next_round = None;
        self.scene.bench.begin_round(milliseconds);
        self.scene.round = self.scene.bench.round();
    }

    fn write_address(&mut self) {
        if self.unwritten_address.take().is_some() {
            address::write(&self.scene.link(), false);
        }
    }

    fn mark_busy(&self) {
        let is_busy = self.next_round.is_some() || self.scene.primer == Primer::Loading;
        if let Some(root) = self.scene.spotlight.root.cast::<Element>() {
            _ = root.toggle_attribute_with_force("data-busy", is_busy);
        }
    }
}

fn later(milliseconds: u32, message: Message, context: &Context<App>) -> Timeout {
    let scope = context.link().clone();
    Timeout::new(milliseconds, move || scope.send_message(message))
}
