//! The root component. It owns the state, and starts a round of work and drawing for each change.

use std::rc::Rc;

use gloo_events::EventListener;
use gloo_render::{AnimationFrame, request_animation_frame};
use gloo_timers::callback::Timeout;
use web_sys::Element;
use yew::prelude::*;

use super::layout::frame;
use crate::app::browser::address;
use crate::app::browser::assets::{self, Primer};
use crate::app::browser::surroundings::{
    Watch, is_framed, post_height, set_theme, watch_size, watch_visibility,
};
use crate::app::browser::window::{now, window};
use crate::app::runtime::Workbench;
use crate::app::state::files::FileAction;
use crate::app::state::{Action, link};
use crate::app::widgets::components::AppContext;
use crate::compression::text::primer::english;

/// Milliseconds of work in the rounds that echo a key, answer the user, and finish the job.
const ECHO_ROUND: f64 = 0.5;
const FIRST_ROUND: f64 = 3.0;
const LATER_ROUND: f64 = 12.0;

/// Safari throws after about 100 changes of address in 30 seconds.
const REPORT_DELAY: u32 = 350;

#[derive(Clone, PartialEq)]
pub enum Host {
    /// The app is the page, and keeps its state in the address.
    Page,
    /// It is a part of some other page, which it tells of changes.
    Guest(Callback<AppContext>),
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub link: AttrValue,
    pub host: Host,
}

pub struct App {
    app: AppContext,
    wants_round: bool,
    next_round: Option<Timeout>,
    /// A keystroke is echoed first, and the view follows once that is on the screen. Until then this
    /// holds the frame that is awaited, and `view_scene` is what the view was last given.
    echo: Option<AnimationFrame>,
    view_scene: AppContext,
    next_report: Option<Timeout>,
    watches: Vec<Watch>,
    _listeners: Vec<EventListener>,
}

pub enum Message {
    Act(Action),
    RoundWanted,
    Echoing,
    Round,
    Primer(Primer),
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
        let want_round = scope.callback(|()| Message::RoundWanted);
        let app = AppContext {
            state: Rc::new(link::read(&context.props().link_to_open())),
            bench: Rc::new(Workbench::new(now, move || want_round.emit(()))),
            highlight: Rc::default(),
            primer: if english().is_ok() { Primer::Ready } else { Primer::Loading },
            dispatch: scope.callback(Message::Act),
            is_guest,
            is_visible: !is_guest && !is_framed(),
            round: 0,
        };
        let listen = |event: &'static str, message: fn() -> Message| {
            let scope = scope.clone();
            EventListener::new(&window(), event, move |_| scope.send_message(message()))
        };
        let _listeners = match is_guest {
            true => Vec::new(),
            false => vec![
                listen("popstate", || Message::AddressChanged),
                // A reload takes its address at the first of these; phones send only the second.
                listen("beforeunload", || Message::Leaving),
                listen("pagehide", || Message::Leaving),
            ],
        };
        let mut app = Self {
            view_scene: app.clone(),
            echo: None,
            app,
            wants_round: false,
            next_round: None,
            next_report: None,
            watches: Vec::new(),
            _listeners,
        };
        app.begin_round(LATER_ROUND);
        app
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        let (old, new) = (old.link.to_string(), context.props().link.to_string());
        if old != new {
            self.act(Action::Revise { old, new }, context);
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let round = self.app.round;
        match message {
            Message::Act(action) => self.act(action, context),
            Message::AddressChanged => {
                self.act(Action::Load(context.props().link_to_open()), context)
            }
            Message::Round if self.view_scene != self.app => self.begin_round(FIRST_ROUND),
            Message::Round => self.begin_round(LATER_ROUND),
            Message::Primer(primer) => {
                self.app.primer = primer;
                self.begin_round(LATER_ROUND);
            }
            Message::Visible(is_visible) if is_visible == self.app.is_visible => {}
            Message::Visible(is_visible) => {
                self.app.is_visible = is_visible;
                self.begin_round(FIRST_ROUND);
            }
            Message::RoundWanted => self.wants_round = true,
            Message::Echoing => (self.echo, self.wants_round) = (None, true),
            Message::Report => self.report(context),
            Message::Leaving if self.next_report.is_some() => address::stash(&self.app.link()),
            Message::Leaving => {}
        }
        // Off the screen, unfinished work waits.
        if self.wants_round && self.app.is_visible && self.echo.is_none() {
            self.next_round.get_or_insert_with(|| later(0, Message::Round, context));
            self.mark_busy();
        }
        round != self.app.round
    }

    fn view(&self, _: &Context<Self>) -> Html {
        frame(&self.view_scene, &self.app)
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        if is_first && let Some(root) = self.app.highlight.root.cast::<Element>() {
            context.link().send_future(async {
                Message::Primer(if assets::load_primer().await {
                    Primer::Ready
                } else {
                    Primer::Missing
                })
            });
            self.watches.extend(watch_visibility(&root, context.link().callback(Message::Visible)));
            if is_framed() && !self.app.is_guest {
                self.watches.extend(watch_size(&root.clone(), move || _ = post_height(&root)));
            }
        }
        if let Some(root) = self.app.highlight.root.cast::<Element>() {
            set_theme(&root, self.app.state.setting("theme"), self.app.is_guest);
        }
        self.app.highlight.refresh();
        self.mark_busy();
    }

    fn destroy(&mut self, context: &Context<Self>) {
        self.report(context);
    }
}

impl App {
    fn act(&mut self, action: Action, context: &Context<Self>) {
        let is_by_user = !matches!(action, Action::Load(_) | Action::Revise { .. });
        let is_opening = matches!(action, Action::File(FileAction::Open(_)) | Action::OpenCode(_));
        let is_typed = matches!(action, Action::Edit { .. }) && self.app.is_visible;
        let mut state = (*self.app.state).clone();
        state.apply(action);
        // An iframe's history is also its host's, where Back should leave the page.
        let is_landmark =
            state.landmarks != self.app.state.landmarks && !self.app.is_guest && !is_framed();
        if is_landmark {
            self.report(context);
        }
        self.app.state = Rc::new(state);
        if is_typed {
            self.begin_echo(context);
        } else if is_opening && self.app.is_visible {
            // Taking in a large file is enough for one task.
            self.wants_round = true;
        } else {
            self.begin_round(FIRST_ROUND);
        }
        if is_landmark {
            address::write(&self.app.link(), true);
        } else if is_by_user {
            self.next_report = Some(later(REPORT_DELAY, Message::Report, context));
        } else if !self.app.is_guest {
            self.next_report = None;
        }
    }

    fn begin_echo(&mut self, context: &Context<Self>) {
        self.app.bench.begin_round(ECHO_ROUND);
        self.app.round = self.app.bench.round();
        // A round that is already due still comes, so that fast typing cannot starve the view.
        if self.next_round.is_none() {
            let scope = context.link().clone();
            self.echo.get_or_insert_with(|| {
                request_animation_frame(move |_| scope.send_message(Message::Echoing))
            });
        }
    }

    fn begin_round(&mut self, milliseconds: f64) {
        (self.wants_round, self.next_round, self.echo) = (false, None, None);
        self.app.bench.drop_jobs_unused_since(self.view_scene.round);
        self.app.bench.begin_round(if self.app.is_visible { milliseconds } else { 0.0 });
        self.app.round = self.app.bench.round();
        self.view_scene = self.app.clone();
    }

    /// Passes on the state, if the user has changed it since this was last done.
    fn report(&mut self, context: &Context<Self>) {
        match (self.next_report.take(), &context.props().host) {
            (Some(_), Host::Page) => address::write(&self.app.link(), false),
            (Some(_), Host::Guest(on_change)) => on_change.emit(self.app.clone()),
            (None, _) => {}
        }
    }

    fn mark_busy(&self) {
        let is_busy =
            self.next_round.is_some() || self.echo.is_some() || self.app.primer == Primer::Loading;
        if let Some(root) = self.app.highlight.root.cast::<Element>() {
            _ = root.toggle_attribute_with_force("data-busy", is_busy);
        }
    }
}

fn later(milliseconds: u32, message: Message, context: &Context<App>) -> Timeout {
    let scope = context.link().clone();
    Timeout::new(milliseconds, move || scope.send_message(message))
}
