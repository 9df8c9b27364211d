//! The root component. It owns the state and the runtime: an action changes the one, the other works
//! out what the view then needs, and only after that is anything drawn.

use std::rc::Rc;

use by_address::ByAddress;
use futures_util::future::{AbortHandle, abortable};
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use web_sys::Element;
use yew::html::Scope;
use yew::prelude::*;

use super::layout::layout;
use super::page_data::PageData;
use crate::app::browser::assets::load_primer;
use crate::app::browser::surroundings::{
    Watch, is_framed, post_height, set_theme, watch_size, watch_visibility,
};
use crate::app::browser::window::{now, window, yield_to_browser};
use crate::app::browser::{address, logs};
use crate::app::runtime::{PrimerStatus, Runtime, Scheduler};
use crate::app::state::settings::THEME;
use crate::app::state::{Action, Cursor, FileAction, State, link};
use crate::app::views::list::VIEWS;
use crate::app::widgets::components::AppContext;
use crate::compression::text::primer::english;

/// Safari throws after about 100 changes of address in 30 seconds.
const REPORT_DELAY: u32 = 350;

#[derive(Clone, PartialEq)]
pub enum Host {
    /// The app is the page, and keeps its state in the address.
    Page,
    /// It is a part of some other page, which it tells of each new state and step.
    Guest(Callback<(Rc<State>, Option<usize>)>),
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub link: AttrValue,
    pub host: Host,
}

pub struct App {
    app: AppContext,
    runtime: Runtime,
    data: PageData,
    preview: Callback<AttrValue, Html>,
    next_report: Option<Timeout>,
    /// Whether the last report went out before the caret's step was known.
    owes_step: bool,
    event_loop: AbortHandle,
    watches: Vec<Watch>,
    _listeners: Vec<EventListener>,
}

pub enum Message {
    Act(Action),
    /// The scheduler has work to do, or has had a turn at it.
    Working,
    Primer(PrimerStatus),
    Visible(bool),
    Report,
    AddressChanged,
    Leaving,
}

impl Props {
    fn link_to_open(&self) -> String {
        let addressed = (self.host == Host::Page).then(address::read);
        addressed.filter(|link| link.len() > 1).unwrap_or_else(|| self.link.to_string())
    }
}

impl Component for App {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let (scope, is_guest) = (context.link(), context.props().host != Host::Page);
        let mut state = link::read(VIEWS, &context.props().link_to_open());
        state.logs = logs::read();
        let app = AppContext {
            state: Rc::new(state),
            scheduler: Rc::new(Scheduler::new(now)),
            highlight: Rc::default(),
            dispatch: scope.callback(Message::Act),
            is_guest,
            is_visible: !is_guest && !is_framed(),
        };
        app.scheduler.set_visible(app.is_visible);
        let primer = if english().is_ok() { PrimerStatus::Ready } else { PrimerStatus::Loading };
        let mut runtime = Runtime::new(app.scheduler.clone(), primer);
        let (turns, event_loop) = abortable(give_turns(app.scheduler.clone(), scope.clone()));
        wasm_bindgen_futures::spawn_local(async { _ = turns.await });
        Self {
            data: runtime.update(&app.state, |needs| PageData::of(needs, &app)),
            app,
            runtime,
            preview: Callback::from(
                |link: AttrValue| html!(<App key={link.to_string()} link={link.clone()} host={Host::Guest(Callback::noop())} />),
            ),
            next_report: None,
            owes_step: false,
            event_loop,
            watches: Vec::new(),
            _listeners: if is_guest { Vec::new() } else { follow_address(scope) },
        }
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        let (old, new) = (old.link.to_string(), context.props().link.to_string());
        if old != new {
            self.act(Action::Revise { old, new }, context);
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Act(action) => self.act(action, context),
            Message::AddressChanged => {
                self.act(Action::Load(context.props().link_to_open()), context)
            }
            Message::Working if self.runtime.has_news() => self.work_out(context),
            Message::Primer(primer) => {
                self.runtime.primer = primer;
                if self.app.state.files.awaited.is_some() {
                    Rc::make_mut(&mut self.app.state).apply(Action::File(FileAction::OpenAwaited));
                }
                self.work_out(context);
            }
            Message::Visible(is_visible) if is_visible != self.app.is_visible => {
                self.app.is_visible = is_visible;
                self.app.scheduler.set_visible(is_visible);
                self.work_out(context);
            }
            Message::Report => {
                self.report(context);
                return false;
            }
            Message::Leaving if self.next_report.is_some() => {
                address::stash(&self.link());
                return false;
            }
            Message::Working | Message::Visible(_) | Message::Leaving => {
                self.mark_busy();
                return false;
            }
        }
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        html! {
            <ContextProvider<ByAddress<Rc<Scheduler>>> context={ByAddress(self.app.scheduler.clone())}>
                {layout(&self.app, &self.data, &self.preview)}
            </ContextProvider<ByAddress<Rc<Scheduler>>>>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        let Some(root) = self.app.highlight.root.cast::<Element>() else { return };
        if is_first {
            context.link().send_future(async {
                Message::Primer(if load_primer().await {
                    PrimerStatus::Ready
                } else {
                    PrimerStatus::Missing
                })
            });
            self.watches.extend(watch_visibility(&root, context.link().callback(Message::Visible)));
            if is_framed() && !self.app.is_guest {
                let measured = root.clone();
                self.watches.extend(watch_size(&root, move || _ = post_height(&measured)));
            }
        }
        set_theme(&root, self.app.state.spelled(THEME), self.app.is_guest);
        self.app.highlight.refresh();
        self.mark_busy();
    }

    fn destroy(&mut self, context: &Context<Self>) {
        self.event_loop.abort();
        self.report(context);
    }
}

impl App {
    fn act(&mut self, action: Action, context: &Context<Self>) {
        let is_by_user = !matches!(action, Action::Load(_) | Action::Revise { .. });
        let mut state = State::clone(&self.app.state);
        state.apply(action);
        let changed = state
            .logs
            .iter()
            .filter(|(subject, lines)| self.app.state.logs.get(*subject) != Some(lines));
        changed.for_each(|(subject, lines)| logs::write(subject, lines));
        // An iframe's history is also its host's, where Back should leave the page.
        let is_landmark =
            state.landmarks != self.app.state.landmarks && !self.app.is_guest && !is_framed();
        if is_landmark {
            self.report(context);
        }
        (self.app.state, self.owes_step) = (Rc::new(state), false);
        self.work_out(context);
        if is_landmark {
            address::write(&self.link(), true);
            self.owes_step = self.lacks_step();
        } else if is_by_user {
            self.report_soon(context);
        } else if !self.app.is_guest {
            self.next_report = None;
        }
    }

    fn work_out(&mut self, context: &Context<Self>) {
        self.data = self.runtime.update(&self.app.state, |needs| PageData::of(needs, &self.app));
        if self.owes_step && !self.lacks_step() {
            self.owes_step = false;
            self.report_soon(context);
        }
    }

    fn step(&self) -> Option<usize> {
        self.data.summary.step(&self.app.state)
    }

    fn lacks_step(&self) -> bool {
        self.app.state.cursor != Cursor::End && self.step().is_none()
    }

    fn link(&self) -> String {
        link::write(&self.app.state, self.step())
    }

    fn report_soon(&mut self, context: &Context<Self>) {
        let scope = context.link().clone();
        self.next_report =
            Some(Timeout::new(REPORT_DELAY, move || scope.send_message(Message::Report)));
    }

    /// Passes on the state, if the user has changed it since this was last done.
    fn report(&mut self, context: &Context<Self>) {
        if self.next_report.take().is_some() {
            self.owes_step = self.lacks_step();
            match &context.props().host {
                Host::Page => address::write(&self.link(), false),
                Host::Guest(on_change) => on_change.emit((self.app.state.clone(), self.step())),
            }
        }
        self.mark_busy();
    }

    /// For those who wait on the page: whether it may still change, and whether its link may.
    fn mark_busy(&self) {
        let is_busy = self.app.scheduler.is_busy() || self.runtime.primer == PrimerStatus::Loading;
        if let Some(root) = self.app.highlight.root.cast::<Element>() {
            _ = root.toggle_attribute_with_force("data-busy", is_busy);
            _ = root.toggle_attribute_with_force("data-unreported", self.next_report.is_some());
        }
    }
}

/// Gives the scheduler a turn whenever it has work, and the browser one in between.
async fn give_turns(scheduler: Rc<Scheduler>, app: Scope<App>) {
    loop {
        scheduler.wait().await;
        app.send_message(Message::Working);
        yield_to_browser().await;
        scheduler.run_turn();
        app.send_message(Message::Working);
    }
}

fn follow_address(app: &Scope<App>) -> Vec<EventListener> {
    let listen = |event: &'static str, message: fn() -> Message| {
        let app = app.clone();
        EventListener::new(&window(), event, move |_| app.send_message(message()))
    };
    vec![
        listen("popstate", || Message::AddressChanged),
        // A reload takes its address at the first of these; phones send only the second.
        listen("beforeunload", || Message::Leaving),
        listen("pagehide", || Message::Leaving),
    ]
}
