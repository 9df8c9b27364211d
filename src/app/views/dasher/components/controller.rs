//! Runs a [`Dasher`] in the browser: frames while it moves, learning between them, and saving.
//! Yew hears of it only when the status changes.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo_render::{AnimationFrame, request_animation_frame};
use gloo_timers::callback::Timeout;
use web_sys::{FocusOptions, HtmlCanvasElement, HtmlElement};
use yew::prelude::*;

use super::paint::paint;
use super::speech::{speak, stop_speaking, voice_for};
use super::written::Written;
use crate::app::browser::palette::{Palette, prepare_canvas};
use crate::app::browser::transfer::copy_text;
use crate::app::browser::window::window;
use crate::app::geometry::Size;
use crate::app::runtime::platform::load_primer;
use crate::app::runtime::{Priority, Scheduler, Task};
use crate::app::views::dasher::adviser::Adviser;
use crate::app::views::dasher::command::Command;
use crate::app::views::dasher::language::Language;
use crate::app::views::dasher::memory::SavedData;
use crate::app::views::dasher::session::Dasher;
use crate::app::views::dasher::status::DasherStatus;
use crate::compression::on_demand::watched;
use crate::compression::pause::{SLICE, Work, worked};

/// Milliseconds for which a frame waits for the model.
const FRAME_WORK: f64 = 1.0;

const SAVING_DELAY: u32 = 400;

pub struct Controller {
    pub dasher: RefCell<Dasher>,
    pub root: NodeRef,
    pub canvas: NodeRef,
    pub guide: NodeRef,
    pub written: Written,
    pub size: Cell<Size>,
    /// Whether Space and Enter are Dasher's even if nothing has the focus.
    pub owns_switch: Cell<bool>,
    scheduler: Rc<Scheduler>,
    palette: RefCell<Palette>,
    status: RefCell<Rc<DasherStatus>>,
    on_status: Callback<()>,
    /// The language whose primer was last sent for.
    language: Cell<Option<Language>>,
    next_frame: RefCell<Option<AnimationFrame>>,
    predicting: RefCell<Option<Task>>,
    asking: RefCell<Option<Task>>,
    learning: RefCell<Option<Task>>,
    fetching: Cell<Option<Task>>,
    next_save: RefCell<Option<Timeout>>,
}

impl Controller {
    pub fn new(scheduler: Rc<Scheduler>, memory: SavedData, on_status: Callback<()>) -> Rc<Self> {
        let mut dasher = Dasher::open(memory);
        dasher.is_touched =
            window().match_media("(pointer: coarse)").ok().flatten().is_some_and(|it| it.matches());
        Rc::new(Self {
            status: RefCell::new(dasher.status().into()),
            dasher: RefCell::new(dasher),
            root: NodeRef::default(),
            canvas: NodeRef::default(),
            guide: NodeRef::default(),
            written: Written::default(),
            size: Cell::default(),
            owns_switch: Cell::default(),
            scheduler,
            palette: RefCell::default(),
            on_status,
            language: Cell::default(),
            next_frame: RefCell::default(),
            predicting: RefCell::default(),
            asking: RefCell::default(),
            learning: RefCell::default(),
            fetching: Cell::default(),
            next_save: RefCell::default(),
        })
    }

    pub fn status(&self) -> Rc<DasherStatus> {
        self.status.borrow().clone()
    }

    pub fn text(&self) -> String {
        self.dasher.borrow().writer.page().text.clone()
    }

    /// Does something to the Dasher, and then sees to all that follows from it.
    pub fn act(self: &Rc<Self>, action: impl FnOnce(&mut Dasher)) {
        action(&mut self.dasher.borrow_mut());
        self.redraw();
        self.follow_up();
    }

    /// A listener that acts.
    pub fn on<E>(self: &Rc<Self>, action: impl Fn(&mut Dasher, E) + 'static) -> Callback<E> {
        let controller = self.clone();
        Callback::from(move |event| controller.act(|dasher| action(dasher, event)))
    }

    /// Carries out a command from the menu in the picture.
    fn carry_out(self: &Rc<Self>, command: Command) {
        if command == Command::Speak { self.speak_all() } else { self.copy() }
    }

    pub fn speak_all(self: &Rc<Self>) {
        self.speak_now(&self.text(), self.status().settings.language);
    }

    pub fn speak_now(self: &Rc<Self>, text: &str, language: Language) {
        stop_speaking();
        self.speak(text, language, true);
    }

    pub fn copy(self: &Rc<Self>) {
        let controller = self.clone();
        yew::platform::spawn_local(async move {
            if copy_text(&controller.text()).await {
                controller.tell("Copied.");
            } else if controller.status().settings.mode.uses_switches() {
                // Selecting the text would take the switch away from the picture.
                controller.tell("The browser allows no copying from here.");
            } else {
                controller.written.area().inspect(|area| area.select());
                controller.tell(
                "The browser allows no copying from here, so the text is selected for you to copy.",
            );
            }
        });
    }

    pub fn tell(self: &Rc<Self>, notice: &str) {
        self.act(|dasher| dasher.notice = Some(notice.into()));
    }

    fn speak(self: &Rc<Self>, text: &str, language: Language, is_bidden: bool) {
        let voice = voice_for(language.tag);
        if voice.as_ref().is_some_and(|it| !it.local_service())
            && !self.dasher.borrow_mut().may_send(text, is_bidden)
        {
            // A menu that closes takes the focus first.
            let controller = self.clone();
            Timeout::new(0, move || controller.focus()).forget();
            return self.act(|_| {});
        }
        let controller = Rc::downgrade(self);
        speak(text, language.tag, voice.as_ref(), move |cause| {
            _ = controller.upgrade().map(|it| it.tell(cause))
        });
    }

    /// Gives the picture the keys, without moving the page.
    pub fn focus(&self) {
        let options = FocusOptions::new();
        options.set_prevent_scroll(true);
        self.canvas.cast::<HtmlElement>().inspect(|canvas| _ = canvas.focus_with_options(&options));
    }

    pub fn redraw(self: &Rc<Self>) {
        let controller = Rc::downgrade(self);
        let frame =
            move |time| controller.upgrade().iter().for_each(|controller| controller.frame(time));
        self.next_frame.borrow_mut().get_or_insert_with(|| request_animation_frame(frame));
        self.mark_moving();
    }

    /// For those who wait on the page: whether another frame is to come.
    fn mark_moving(&self) {
        if let Some(canvas) = self.canvas.cast::<HtmlElement>() {
            _ = canvas
                .toggle_attribute_with_force("data-moving", self.next_frame.borrow().is_some());
        }
    }

    fn frame(self: &Rc<Self>, time: f64) {
        self.next_frame.take();
        self.scheduler.run_until(self.scheduler.begin_frame(FRAME_WORK), Priority::Frame);
        let mut dasher = self.dasher.borrow_mut();
        let is_drawn = dasher.advance(time) && self.draw(&mut dasher) != Some(false);
        if !is_drawn {
            self.keep_running(&self.predicting, Priority::Frame, |it| {
                it.dasher.borrow_mut().writer.predict()
            });
            self.keep_asking();
        }
        if !is_drawn || dasher.is_moving() {
            self.redraw();
        }
        let utterances = std::mem::take(&mut dasher.utterances);
        let commands = std::mem::take(&mut dasher.commands);
        drop(dasher);
        commands.into_iter().for_each(|command| self.carry_out(command));
        utterances.iter().for_each(|text| self.speak(text, self.status().settings.language, false));
        self.mark_moving();
        self.follow_up();
    }

    /// Says whether the picture was complete. `None` if there is nowhere to draw it.
    fn draw(&self, dasher: &mut Dasher) -> Option<bool> {
        let size = Some(self.size.get()).filter(|size| size.width > 0.0 && size.height > 0.0)?;
        let (canvas, guide) =
            (self.canvas.cast::<HtmlCanvasElement>()?, self.guide.cast::<HtmlElement>()?);
        let frame = dasher.frame(dasher.screen(size.width, size.height));
        let mut palette = self.palette.borrow_mut();
        palette.follow_theme(&canvas);
        paint(&prepare_canvas(&canvas, size)?, size, &frame, &mut palette);
        guide.set_hidden(frame.guide.is_none());
        if let Some([x, y]) = frame.guide {
            _ = guide.style().set_property("translate", &format!("{x:.1}px {y:.1}px"));
        }
        if frame.pointer.is_none() {
            let description = Some(dasher.description());
            if canvas.text_content() != description {
                canvas.set_text_content(description.as_deref());
            }
        }
        Some(frame.picture.is_complete)
    }

    fn follow_up(self: &Rc<Self>) {
        let dasher = self.dasher.borrow();
        let (status, is_learning, is_saved) =
            (dasher.status(), dasher.is_learning(), dasher.is_saved());
        self.written.show(dasher.writer.page());
        drop(dasher);
        if is_learning {
            self.keep_running(&self.learning, Priority::Background, Self::learn);
        }
        if !is_saved {
            self.next_save.borrow_mut().get_or_insert_with(|| self.save_soon());
        }
        let language = status.settings.language;
        if self.language.replace(Some(language)) != Some(language) {
            self.fetch_primer(language);
        }
        if status != **self.status.borrow() {
            self.status.replace(status.into());
            self.on_status.emit(());
        }
    }

    fn save_soon(self: &Rc<Self>) -> Timeout {
        let controller = Rc::downgrade(self);
        Timeout::new(SAVING_DELAY, move || controller.upgrade().iter().for_each(Self::save))
    }

    /// Has the scheduler repeat `step` until that returns false, unless it is doing so already.
    fn keep_running(
        self: &Rc<Self>,
        task: &RefCell<Option<Task>>,
        priority: Priority,
        step: fn(&Rc<Self>) -> bool,
    ) {
        let controller = Rc::downgrade(self);
        let work = async move {
            while controller.upgrade().as_ref().is_some_and(step) {
                worked(SLICE).await;
            }
        };
        self.run_unless_running(task, priority, Box::pin(work));
    }

    fn run_unless_running(
        &self,
        task: &RefCell<Option<Task>>,
        priority: Priority,
        work: Work<'static, ()>,
    ) {
        if task.borrow().as_ref().is_none_or(Task::is_done) {
            task.replace(Some(self.scheduler.spawn(priority, work)));
        }
    }

    /// With `None`, Dasher goes on without it.
    pub fn use_adviser(self: &Rc<Self>, adviser: Option<Adviser>) {
        // A worker that has failed never answers.
        self.asking.take();
        self.act(|dasher| dasher.use_adviser(adviser));
    }

    /// Keeps the adviser at work on the boxes that wait for it. Frames split them as the answers come.
    fn keep_asking(self: &Rc<Self>) {
        let controller = Rc::downgrade(self);
        let work = async move {
            while let Some(answer) =
                controller.upgrade().and_then(|it| it.dasher.borrow_mut().writer.ask_adviser())
            {
                answer.await;
            }
        };
        self.run_unless_running(&self.asking, Priority::Frame, Box::pin(work));
    }

    /// False once there is no more to learn.
    fn learn(self: &Rc<Self>) -> bool {
        let is_exchanged = self.dasher.borrow().is_learning() && self.dasher.borrow_mut().learn();
        if is_exchanged {
            self.redraw();
        }
        if is_exchanged || self.dasher.borrow().learned() != self.status().learned {
            self.follow_up();
        }
        self.dasher.borrow().is_learning()
    }

    pub fn save(self: &Rc<Self>) {
        self.next_save.take();
        self.dasher.borrow_mut().save();
        self.follow_up();
    }

    /// Until a primer that has failed is tried again, Dasher goes on without it.
    fn fetch_primer(self: &Rc<Self>, language: Language) {
        let controller = Rc::downgrade(self);
        let supply = move |text| {
            controller.upgrade().iter().for_each(|it| it.act(|dasher| dasher.supply_primer(text)))
        };
        let work = async move {
            let text = watched(load_primer(language.primer()), |has_failed| {
                _ = has_failed.then(|| supply(None))
            })
            .await;
            supply(Some(text));
        };
        self.fetching.set(Some(self.scheduler.spawn(Priority::Requested, Box::pin(work))));
    }
}

/// A controller is equal only to itself.
impl PartialEq for Controller {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Drop for Controller {
    fn drop(&mut self) {
        self.dasher.get_mut().save();
    }
}
