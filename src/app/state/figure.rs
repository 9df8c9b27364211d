//! From a whole view to one of its figures.

use super::app_state::State;
use super::cursor::Cursor;
use super::view::Figure;

impl State {
    /// The figures of this view that can draw the methods now chosen.
    pub fn figures(&self) -> impl Iterator<Item = &'static Figure> {
        let chosen = |it: &Figure| if it.view == self.view { self.lead } else { it.view.family };
        self.view.figures.iter().copied().filter(move |it| it.shows(self.spec(chosen(it)).method()))
    }

    pub fn show_figure(&mut self, figure: &'static Figure) {
        let lead = self.lead;
        if figure.view != self.view {
            self.show(figure.view);
        }
        // Another method's steps are counted differently.
        if lead != self.lead {
            self.cursor = Cursor::End;
        }
        figure.setting.into_iter().for_each(|(setting, value)| _ = self.set(setting, value));
        self.figure = Some(figure);
    }
}
