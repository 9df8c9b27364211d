//! Paints the viewport frame by frame, for as long as it moves.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo_events::EventListener;
use gloo_render::{AnimationFrame, request_animation_frame};
use web_sys::HtmlCanvasElement;
use yew::prelude::*;

use super::canvas_pen::CanvasPen;
use super::paint::paint;
use crate::app::browser::highlight::Highlight;
use crate::app::browser::palette::{Palette, prepare_canvas};
use crate::app::browser::window::{now, prefers_reduced_motion, window};
use crate::app::geometry::Size;
use crate::app::runtime::{Predictions, Priority, Scheduler, Snapshot};
use crate::app::state::Action;
use crate::app::widgets::components::environment::Environment;
use crate::app::widgets::zoom::choice::action_for_box;
use crate::app::widgets::zoom::pen::Pen;
use crate::app::widgets::zoom::picture::{BoxRole, Picture};
use crate::app::widgets::zoom::viewport::Viewport;
use crate::compression::chunked::Chunked;
use crate::compression::text::{Symbol, Text};

/// A stalled frame counts for no more than this many seconds, so that it causes no jump.
const LONGEST_FRAME: f64 = 0.05;

/// Milliseconds for which a frame waits for the model.
const FRAME_WORK: f64 = 5.0;
const LAST_FRAME_WORK: f64 = 1000.0;

/// While the picture moves, a box that is divided a frame late is not missed.
const MOVING_FRAME_WORK: f64 = 1.0;

pub struct Animation {
    pub canvas: NodeRef,
    dispatch: Callback<Action>,
    highlight: Rc<Highlight>,
    viewport: RefCell<Viewport>,
    scheduler: Rc<Scheduler>,
    text: RefCell<Text>,
    size: Cell<Size>,
    picture: RefCell<Picture>,
    palette: RefCell<Palette>,
    next_frame: RefCell<Option<AnimationFrame>>,
    last_time: Cell<f64>,
    repaint: Rc<dyn Fn()>,
    _theme: Option<EventListener>,
    /// A slide is scaled to the window, and keeps its size in CSS pixels.
    _resize: EventListener,
}

impl Animation {
    pub fn new(canvas: NodeRef, dispatch: Callback<Action>, environment: &Environment) -> Rc<Self> {
        let highlight = environment.highlight.0.clone();
        Rc::new_cyclic(|animation: &std::rc::Weak<Self>| {
            let animation = animation.clone();
            let repaint: Rc<dyn Fn()> =
                Rc::new(move || animation.upgrade().iter().for_each(Self::request_frame));
            highlight.watch(&repaint);
            let (on_theme, on_resize) = (repaint.clone(), repaint.clone());
            let scheme = window().match_media("(prefers-color-scheme: dark)").ok().flatten();
            Self {
                canvas,
                dispatch,
                highlight,
                viewport: RefCell::default(),
                scheduler: environment.scheduler.0.clone(),
                text: RefCell::default(),
                size: Cell::default(),
                picture: RefCell::default(),
                palette: RefCell::default(),
                next_frame: RefCell::default(),
                last_time: Cell::default(),
                repaint,
                _theme: scheme
                    .map(|scheme| EventListener::new(&scheme, "change", move |_| on_theme())),
                _resize: EventListener::new(&window(), "resize", move |_| on_resize()),
            }
        })
    }

    /// `text` is the page's, which choosing a box writes over.
    pub fn show(&self, snapshot: &Snapshot, predictions: &Predictions, text: &Text, size: Size) {
        self.size.set(size);
        self.text.replace(text.clone());
        self.viewport.borrow_mut().show(snapshot, predictions);
        (self.repaint)();
    }

    /// Lights the character whose box is under the pointer.
    pub fn point(&self, event: &MouseEvent) {
        let picture = self.picture.borrow();
        let shape = picture.shape_at(event.offset_x().into(), event.offset_y().into());
        self.highlight.point(match shape.map(|index| &picture.shapes[index].role) {
            Some(BoxRole::Written { span, .. }) => Some(span.clone()),
            _ => None,
        });
    }

    /// As [`Viewport::steer`].
    pub fn steer(&self, y: f64, factor: f64, down: f64) {
        self.viewport.borrow_mut().steer(y, factor, down);
        (self.repaint)();
    }

    pub fn return_to_cursor(&self) {
        self.viewport.borrow_mut().return_to_cursor();
        (self.repaint)();
    }

    /// Writes the box at a point. One that ends inside a character is enlarged instead.
    pub fn choose(&self, x: f64, y: f64) {
        let picture = self.picture.borrow();
        let string = picture.shape_at(x, y).and_then(|index| picture.string_of(index));
        if string.is_some_and(|string| !self.write(string)) {
            self.steer(y / picture.size.height, 4.0, 0.0);
        }
    }

    pub fn choose_middle(&self) {
        let string = self.viewport.borrow().middle_string().clone();
        self.write(string);
    }

    fn write(&self, string: Chunked<Symbol>) -> bool {
        let action = self
            .viewport
            .borrow()
            .snapshot()
            .and_then(|snapshot| action_for_box(snapshot, &self.text.borrow(), string));
        action.map(|action| self.dispatch.emit(action)).is_some()
    }

    fn request_frame(self: &Rc<Self>) {
        if self.next_frame.borrow().is_none() {
            self.last_time.set(now());
            let animation = Rc::downgrade(self);
            let frame = request_animation_frame(move |_| {
                _ = animation.upgrade().and_then(|animation| animation.frame(false))
            });
            self.next_frame.replace(Some(frame));
        }
    }

    /// Paints it at rest and whole, now, since no frame comes before a page is printed.
    pub fn finish(self: &Rc<Self>) {
        self.frame(true);
    }

    /// Paints what the canvas shows with another pen.
    pub fn copy(&self, pen: &mut dyn Pen) {
        paint(pen, &self.picture.borrow(), &mut self.palette.borrow_mut(), &Highlight::default());
    }

    fn frame(self: &Rc<Self>, is_last: bool) -> Option<()> {
        self.next_frame.take();
        let (canvas, size) = (self.canvas.cast::<HtmlCanvasElement>()?, self.size.get());
        let elapsed = ((now() - self.last_time.get()) / 1000.0).clamp(0.008, LONGEST_FRAME);
        let mut viewport = self.viewport.borrow_mut();
        let mark = |movement: Option<&str>| match movement {
            _ if canvas.get_attribute("data-moving").as_deref() == movement => {}
            Some(movement) => _ = canvas.set_attribute("data-moving", movement),
            None => _ = canvas.remove_attribute("data-moving"),
        };
        if size.width <= 0.0 || size.height <= 0.0 {
            mark(None);
            return None;
        }
        let deadline =
            self.scheduler.begin_frame(if is_last { LAST_FRAME_WORK } else { FRAME_WORK });
        let answer = |deadline| self.scheduler.run_until(deadline, Priority::Frame);
        while !viewport.reanchor() && answer(deadline) {}
        let is_moving = viewport.advance(if is_last || prefers_reduced_motion() {
            f64::INFINITY
        } else {
            elapsed
        });
        // Each round of answers divides one more level of boxes.
        let (mut picture, mut is_complete) = viewport.picture(size);
        let hurried = deadline - FRAME_WORK + MOVING_FRAME_WORK;
        while !is_complete
            && answer(if is_moving && picture.is_some() { hurried } else { deadline })
        {
            (picture, is_complete) = viewport.picture(size);
        }
        mark(if is_moving { Some("gliding") } else { (!is_complete).then_some("dividing") });
        if is_moving || !is_complete {
            self.request_frame();
        }
        let picture = picture?;
        let mut palette = self.palette.borrow_mut();
        palette.follow_theme(&canvas);
        paint(
            &mut CanvasPen::new(prepare_canvas(&canvas, size)?),
            &picture,
            &mut palette,
            &self.highlight,
        );
        self.picture.replace(picture);
        Some(())
    }
}
