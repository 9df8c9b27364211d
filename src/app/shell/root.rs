//! The root component. It owns the state and the runtime: an action changes the one, the other works
//! out what the view then needs, and only after that is anything drawn.

use std::rc::Rc;

use by_address::ByAddress;
use futures_util::future::{AbortHandle, abortable};
use gloo_events::EventListener;
use gloo_timers::callback::Interval;
use gloo_timers::future::TimeoutFuture;
use web_sys::Element;
use yew::html::Scope;
use yew::prelude::*;

use super::group::Member;
use super::host::{Host, Props};
use super::layout::Layout;
use super::page_data::PageData;
use super::report::Reporter;
use super::share::share_dialog;
use crate::app::browser::address;
use crate::app::browser::host_theme::host_theme;
use crate::app::browser::keys::keep_keys;
use crate::app::browser::print::watch_printing;
use crate::app::browser::surroundings::{
    Watch, is_framed, post_height, set_theme, watch_size, watch_visibility,
};
use crate::app::browser::weights_status::{watch_weights, weights_status};
use crate::app::browser::window::{now, window, yield_to_browser};
use crate::app::runtime::{Priority, Runtime, Scheduler};
use crate::app::state::settings::{FIT, THEME, Theme};
use crate::app::state::{Action, Shown, State, TextAction, link};
use crate::app::widgets::components::Form;
use crate::app::widgets::components::environment::Environment;
use crate::compression::method::Named;

/// A host may switch its theme in any way, so it is looked at this often, in milliseconds.
const THEME_INTERVAL: u32 = 200;

/// In milliseconds: the rest between two turns off the screen, and how long printing waits for work.
const REST: u32 = 30;
const PRINT_WORK: f64 = 5000.0;

pub struct App {
    state: State,
    runtime: Runtime,
    form: Rc<Form>,
    environment: Environment,
    data: PageData,
    /// False while Yew puts off drawing the latest data.
    is_drawn: bool,
    reporter: Reporter,
    member: Option<Rc<Member>>,
    /// Share's dialog, while it is open.
    sharing: Option<Html>,
    event_loop: AbortHandle,
    theme_watch: Option<Interval>,
    watches: Vec<Watch>,
    listeners: Vec<EventListener>,
    _weights_watch: Rc<dyn Fn()>,
}

pub enum Message {
    Act(Action),
    /// The scheduler has work to do, or has had a turn at it.
    Working,
    WeightsChanged,
    Visible(bool),
    Printing(bool),
    LookAtTheme,
    Share(bool),
    Report,
    /// The page may be ended, and if `true` that has begun.
    Leaving(bool),
    AddressChanged,
}

impl Component for App {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let (scope, host, state) = (context.link(), &context.props().host, context.props().open());
        let environment = Environment {
            scheduler: ByAddress(Rc::new(Scheduler::new(now))),
            highlight: ByAddress(Rc::default()),
            is_preview: *host == Host::Preview,
            is_element: matches!(host, Host::Element(_)),
            is_visible: *host == Host::Page && !is_framed(),
            theme: state.setting(THEME),
            is_printing: false,
        };
        environment.scheduler.set_visible(environment.is_visible);
        let on_weights = scope.callback(|()| Message::WeightsChanged);
        let (turns, event_loop) =
            abortable(give_turns(environment.scheduler.0.clone(), scope.clone()));
        wasm_bindgen_futures::spawn_local(async { _ = turns.await });
        let mut app = Self {
            runtime: Runtime::new(environment.scheduler.0.clone()),
            form: Rc::new(Form::of(&state, *host != Host::Page, scope.callback(Message::Act))),
            reporter: Reporter::new(&state, scope.callback(|()| Message::Report)),
            state,
            environment,
            data: PageData::default(),
            is_drawn: false,
            member: None,
            sharing: None,
            event_loop,
            theme_watch: None,
            watches: Vec::new(),
            listeners: follow_window(scope, host),
            _weights_watch: watch_weights(Rc::new(move || on_weights.emit(()))),
        };
        app.work_out();
        app.join_group(context);
        app
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        if old.group != context.props().group {
            self.join_group(context);
        }
        let (old, new) = (old.link.to_string(), context.props().link.to_string());
        if old != new {
            let text = self.state.text.clone();
            self.act(Action::Revise { old, new }, context);
            if self.state.text == text {
                self.join_group(context);
            }
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Act(action) => self.act(action, context),
            Message::AddressChanged => {
                self.state = context.props().follow_address(self.state.clone());
                self.reporter.cancel();
                self.work_out();
            }
            Message::Working if self.runtime.has_news() => self.work_out(),
            Message::WeightsChanged => self.work_out(),
            Message::Visible(is_visible) if is_visible != self.environment.is_visible => {
                self.environment.is_visible = is_visible;
                self.environment.scheduler.set_visible(is_visible);
                let scope = context.link().clone();
                self.theme_watch = (is_visible && self.form.is_guest).then(|| {
                    Interval::new(THEME_INTERVAL, move || scope.send_message(Message::LookAtTheme))
                });
                self.work_out();
            }
            Message::Printing(is_printing) => {
                self.environment.is_printing = is_printing;
                let deadline = now() + PRINT_WORK;
                self.work_out();
                while is_printing
                    && self.runtime.scheduler().run_until(deadline, Priority::Background)
                {
                    self.work_out();
                }
            }
            Message::LookAtTheme if self.theme() != self.environment.theme => self.work_out(),
            Message::Share(is_open) => {
                let preview = |link: AttrValue| html!(<App key={link.to_string()} link={link.clone()} host={Host::Preview} />);
                let close = context.link().callback(|_| Message::Share(false));
                self.sharing = is_open.then(|| {
                    share_dialog(link::to_share(&self.state, self.step()), preview.into(), close)
                });
            }
            Message::Report if self.reporter.is_due() => {
                self.send_report(context, false);
                return false;
            }
            Message::Leaving(is_unloading) => {
                context.props().store(&self.state);
                // A reload that has begun would lose the bookmark, if the address changed under it.
                if is_unloading {
                    self.reporter.cancel();
                    self.mark_busy();
                }
                return false;
            }
            Message::Working | Message::Visible(_) | Message::LookAtTheme | Message::Report => {
                self.mark_busy();
                return false;
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let layout = Layout {
            state: &self.state,
            form: &self.form,
            data: &self.data,
            stalls: &self.runtime.stalls,
        };
        let share = html! {
            <div class="share">
                <button onclick={context.link().callback(|_| Message::Share(true))}>{"Share"}</button>
                if let Some(dialog) = &self.sharing { {dialog.clone()} }
            </div>
        };
        html! {
            <ContextProvider<Environment> context={self.environment.clone()}>
                {layout.draw(&self.environment.highlight, share)}
            </ContextProvider<Environment>>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        let Some(root) = self.root() else { return };
        if is_first {
            // Yew puts its effects off after a long update, so the long work is done before that.
            let scheduler = self.runtime.scheduler().clone();
            let on_print = context.link().callback(move |is_printing: bool| {
                is_printing.then(|| scheduler.run_until(now() + PRINT_WORK, Priority::Background));
                Message::Printing(is_printing)
            });
            self.listeners.extend(watch_printing(&root, on_print));
            if self.form.is_embedded() {
                self.listeners.extend(keep_keys(&root));
            }
            set_theme(&root, self.environment.theme.name(), self.form.is_guest);
            context.link().send_message(Message::LookAtTheme);
            self.watches.extend(watch_visibility(&root, context.link().callback(Message::Visible)));
            if is_framed() && !self.form.is_guest && !self.state.setting(FIT) {
                let measured = root.clone();
                self.watches.extend(watch_size(&root, move || _ = post_height(&measured)));
            }
        }
        if let Some(holder) = root.parent_element().filter(|_| !self.form.is_guest) {
            _ = holder.class_list().toggle_with_force("fitted", self.state.setting(FIT));
        }
        self.environment.highlight.refresh();
        self.is_drawn = true;
        self.mark_busy();
    }

    fn destroy(&mut self, context: &Context<Self>) {
        self.event_loop.abort();
        Component::update(self, context, Message::Report);
        if let Host::Element(page) = &context.props().host {
            page.kept.set(Some(self.state.clone()));
        }
    }
}

impl App {
    fn act(&mut self, action: Action, context: &Context<Self>) {
        let is_following = matches!(action, Action::Follow { .. });
        let is_by_user = !is_following
            && !matches!(action, Action::Revise { .. } | Action::Text(TextAction::OpenAwaited));
        let (before, bookmark, landmarks) =
            (Shown::clone(&self.state), self.state.bookmark(), self.state.landmarks);
        self.state.apply(action);

        self.reporter.store_logs(context.props(), &self.state);
        let has_moved =
            self.state.text != before.text || is_by_user && self.state.cursor != before.cursor;
        if let Some(member) = self.member.as_ref().filter(|_| has_moved || is_following) {
            member.is_leading.set(!is_following);
        }
        let is_landmark = self.state.landmarks != landmarks && context.props().has_the_tab();
        if is_landmark {
            address::write(
                &link::write(&before, self.data.summary.step(&before)),
                &bookmark,
                false,
            );
        }
        self.work_out();
        // A reload must never find the address with another text's bookmark.
        if is_landmark || self.state.bookmark() != bookmark && context.props().has_the_tab() {
            self.send_report(context, is_landmark);
        } else if is_by_user {
            self.reporter.send_soon();
            self.mark_busy();
        }
    }

    fn work_out(&mut self) {
        self.environment.theme = self.theme();
        self.root()
            .inspect(|root| set_theme(root, self.environment.theme.name(), self.form.is_guest));
        let form = Form::of(&self.state, self.form.is_guest, self.form.dispatch.clone());
        if form != *self.form {
            self.form = Rc::new(form);
        }
        self.runtime.weights = weights_status();
        self.data = self.runtime.update(&self.state, |needs| PageData::of(needs, &self.form));
        if self.data.has_awaited_sample {
            self.form.dispatch.emit(Action::Text(TextAction::OpenAwaited));
        }
        self.member.iter().for_each(|it| it.note(&self.state, self.data.summary.snapshot.as_ref()));
        self.reporter.follow_step(&self.state, self.step());
        self.is_drawn = false;
        self.mark_busy();
    }

    fn root(&self) -> Option<Element> {
        self.environment.highlight.root.cast()
    }

    fn theme(&self) -> Theme {
        match (self.state.setting(THEME), self.root()) {
            (Theme::Auto, Some(root)) if self.form.is_guest => {
                host_theme(&root, self.environment.is_printing)
            }
            (Theme::Auto, _) if self.environment.is_printing => Theme::Light,
            (theme, _) => theme,
        }
    }

    fn join_group(&mut self, context: &Context<Self>) {
        self.member = None;
        if let Some(group) = Some(context.props().group.clone()).filter(|it| !it.is_empty()) {
            let member = Member::join(group, self.form.dispatch.clone(), &self.state);
            self.member.insert(member).note(&self.state, self.data.summary.snapshot.as_ref());
        }
    }

    fn step(&self) -> Option<usize> {
        self.data.summary.step(&self.state)
    }

    fn send_report(&mut self, context: &Context<Self>, is_landmark: bool) {
        self.reporter.send(context.props(), &self.state, self.step(), is_landmark);
        self.mark_busy();
    }

    /// For those who wait on the page: whether it may still change, and whether its link may.
    fn mark_busy(&self) {
        if let Some(root) = self.root() {
            _ = root.toggle_attribute_with_force(
                "data-busy",
                !self.is_drawn || self.runtime.scheduler().is_busy(),
            );
            _ = root.toggle_attribute_with_force("data-unreported", self.reporter.is_due());
        }
    }
}

/// Gives the scheduler a turn whenever it has work, and the browser one in between.
async fn give_turns(scheduler: Rc<Scheduler>, app: Scope<App>) {
    loop {
        scheduler.wait().await;
        app.send_message(Message::Working);
        if scheduler.is_visible() {
            yield_to_browser().await
        } else {
            TimeoutFuture::new(REST).await
        }
        scheduler.run_turn();
        app.send_message(Message::Working);
    }
}

fn follow_window(app: &Scope<App>, host: &Host) -> Vec<EventListener> {
    let listen = |event: &'static str, message: fn() -> Message| {
        let app = app.clone();
        EventListener::new(&window(), event, move |_| app.send_message(message()))
    };
    if *host != Host::Page {
        // The page around it may keep the reader's work, and must hear the last of it.
        return vec![listen("pagehide", || Message::Report)];
    }
    vec![
        listen("popstate", || Message::AddressChanged),
        listen("beforeunload", || Message::Leaving(true)),
        listen("pagehide", || Message::Leaving(false)),
        // Phones may end a page that is out of sight with no other warning.
        listen("visibilitychange", || Message::Leaving(false)),
    ]
}
