//! Draws the lines of one staff in one system: bar lines, notes, ties and drum hits.

use super::grid::Grid;
use super::note::{NoteText, Setting, digits, is_plain};
use super::plan::{BarLine, Cell, Layout};
use super::spacing::Spacing;
use super::staff::{LineSet, Staff};
use super::{Glyphs, Role};
use crate::old_song::drums::Head;
use crate::old_song::pitch::Spelling;
use crate::old_song::*;

/// One staff of one system.
#[derive(Clone, Copy)]
pub struct Part<'a> {
    pub song: &'a Song,
    pub layout: &'a Layout,
    pub spacing: &'a Spacing,
    pub staff: usize,
    pub glyphs: Glyphs,
}

impl<'a> Part<'a> {
    pub fn track(self) -> &'a Track {
        &self.song.tracks[self.layout.staves[self.staff].track]
    }

    /// The cells that it draws in a column.
    pub fn cells(self, column: usize) -> impl Iterator<Item = &'a Cell> + Clone {
        self.layout
            .cells_of(column..column + 1)
            .iter()
            .filter(move |cell| cell.drawn && usize::from(cell.staff) == self.staff)
    }
}

/// A note whose tie line has yet to find its end.
#[derive(Clone, Copy)]
struct Hold {
    from: usize,
    pitch: u8,
    role: Role,
}

#[derive(Default)]
pub struct Lines {
    pub grid: Grid,
    pub count: usize,
    holds: Vec<Option<Hold>>,
    text: NoteText,
}

pub fn voice_role(voice: u8, first: Role) -> Role {
    if voice == 0 { first } else { Role::LowerVoice }
}

fn tie_cell(glyphs: Glyphs) -> u8 {
    glyphs.pick(b'=', Grid::special('═'))
}

impl Lines {
    pub fn draw(&mut self, part: Part) {
        let (staff, track) = (&part.layout.staves[part.staff], part.track());
        let shown = lines_shown(part, staff);
        self.count = shown.count_ones() as usize;
        self.grid.reset(
            self.count,
            part.spacing.width,
            part.glyphs.pick(b'-', Grid::special('─')),
            Role::StaffLine,
        );
        let names = staff
            .names
            .iter()
            .enumerate()
            .filter(|(line, _)| shown >> line & 1 == 1);
        for (line, (_, name)) in names.enumerate() {
            let padded = name.bytes().chain(std::iter::repeat(b' '));
            (0..part.layout.name_width)
                .zip(padded)
                .for_each(|(x, cell)| self.grid.set(line, x, cell, Role::Plain));
        }
        self.bar_lines(part);
        self.holds.clear();
        self.holds.resize(self.count, None);
        for column in part.spacing.columns.clone() {
            if track.kind == TrackKind::Drums {
                self.hits(part, column, shown)
            } else {
                self.notes(part, column)
            }
        }
        (0..self.count).for_each(|line| self.tie_line(part, line, part.spacing.width));
    }

    fn bar_lines(&mut self, part: Part) {
        let (count, width) = (self.count, part.spacing.width);
        let mut line_at = |x: usize| {
            let shapes = if x == part.layout.name_width {
                ['┌', '├', '└']
            } else if x + 1 == width {
                ['┐', '┤', '┘']
            } else {
                ['┬', '┼', '┴']
            };
            for line in 0..count {
                let shape = if line == 0 && count > 1 {
                    0
                } else if line + 1 == count && count > 1 {
                    2
                } else {
                    1
                };
                let cell = if part.glyphs == Glyphs::Ascii {
                    b'|'
                } else {
                    Grid::special(shapes[shape])
                };
                self.grid.set(line, x, cell, Role::BarLine);
            }
        };
        line_at(part.layout.name_width);
        for bar in &part.spacing.bars {
            (bar.x.start - bar.opening..bar.x.start - 1).for_each(&mut line_at);
            let end = bar.x.end + bar.closing();
            (bar.x.end.max(end.saturating_sub(2))..end).for_each(&mut line_at);
        }
        for bar in &part.spacing.bars {
            let dots = [
                (bar.opening > 0).then_some(bar.x.start - 1),
                (bar.end == Some(BarLine::Repeat)).then_some(bar.x.end),
            ];
            // The two middle lines, or of an odd number the two around the middle.
            let middle = if count < 3 {
                [0, count - 1]
            } else {
                [count / 2 - 1, count.div_ceil(2)]
            };
            dots.into_iter().flatten().for_each(|x| {
                middle
                    .iter()
                    .for_each(|&line| self.grid.set(line, x, b':', Role::Structure))
            });
        }
    }

    /// Where two voices meet on a string, a struck note wins over a tie, and an upper voice over a lower.
    fn notes(&mut self, part: Part, column: usize) {
        let (track, x) = (part.track(), part.spacing.x_of(column));
        // Most columns are one beat of bare frets.
        if let [cell] = part.layout.cells_of(column..column + 1)
            && cell.drawn
            && usize::from(cell.staff) == part.staff
            && let beat = &track.beats[cell.beat as usize]
            && is_plain(track, beat, beat.effects)
        {
            let role = voice_role(cell.voice, Role::Fret);
            let firsts = track.notes(beat).chunk_by(|a, b| a.string == b.string);
            return firsts.for_each(|notes| self.fret(notes[0].string.into(), x, &notes[0], role));
        }
        let (mut taken, mut any_tie): (LineSet, bool) = (0, false);
        for struck in [true, false] {
            let mut rank = 0;
            for cell in part.cells(column) {
                let beat = &track.beats[cell.beat as usize];
                any_tie |= beat.effects.contains(Effects::TIE);
                for note in track.notes(beat) {
                    let line = if track.kind == TrackKind::Strings {
                        note.string.into()
                    } else {
                        rank
                    };
                    rank += 1;
                    if note.is_struck() == struck && line < self.count && taken >> line & 1 == 0 {
                        taken |= 1 << line;
                        self.note(
                            part,
                            column,
                            (line, x),
                            beat,
                            note,
                            voice_role(cell.voice, Role::Fret),
                        );
                    }
                }
            }
            if !any_tie {
                break;
            }
        }
    }

    fn fret(&mut self, line: usize, x: usize, note: &Note, role: Role) {
        let digits = digits(note.fret);
        let mut rest = note.fret;
        for x in (x..x + digits).rev() {
            self.grid.set(line, x, b'0' + rest % 10, role);
            rest /= 10;
        }
        self.hold(line, x + digits, note, role);
    }

    fn note(
        &mut self,
        part: Part,
        column: usize,
        (line, x): (usize, usize),
        beat: &Beat,
        note: &Note,
        role: Role,
    ) {
        let track = part.track();
        if is_plain(track, beat, note.effects) {
            return self.fret(line, x, note, role);
        }
        let joined = !note.is_struck()
            && !beat.is_grace()
            && self.holds[line].is_some_and(|hold| hold.pitch == note.pitch);
        let key = part.song.measures[part.layout.bar_of(column).measures.start].key;
        self.text.write(
            Setting {
                track,
                spelling: Spelling::of_key(key),
                room: part.layout.room(),
            },
            beat,
            note,
            joined,
        );
        // A tie that comes from the system before starts at the bar line.
        let comes_over = !note.is_struck() && column == part.spacing.columns.start;
        if comes_over {
            self.holds[line] = Some(Hold {
                from: part.spacing.bars[0].x.start,
                pitch: note.pitch,
                role,
            });
        }
        if joined || comes_over {
            self.tie_line(part, line, x);
        }
        let (text, head) = (&self.text.text, self.text.head.clone());
        for (index, cell) in text.bytes().enumerate() {
            let role = if cell == b'=' || head.contains(&index) {
                role
            } else {
                Role::Technique
            };
            self.grid.set(
                line,
                x - head.start + index,
                if cell == b'=' {
                    tie_cell(part.glyphs)
                } else {
                    cell
                },
                role,
            );
        }
        self.hold(line, x + text.len() - head.start, note, role);
    }

    fn hold(&mut self, line: usize, from: usize, note: &Note, role: Role) {
        self.holds[line] = note.has(Effects::HELD).then_some(Hold {
            from,
            pitch: note.pitch,
            role,
        });
    }

    fn tie_line(&mut self, part: Part, line: usize, to: usize) {
        if let Some(hold) = self.holds[line].take() {
            self.grid.fill(
                line,
                hold.from..to,
                Role::StaffLine,
                tie_cell(part.glyphs),
                hold.role,
            );
        }
    }

    fn hits(&mut self, part: Part, column: usize, shown: LineSet) {
        let (staff, track, x) = (
            &part.layout.staves[part.staff],
            part.track(),
            part.spacing.x_of(column),
        );
        let mut taken: LineSet = 0;
        for cell in part.cells(column) {
            let notes = track.notes(&track.beats[cell.beat as usize]);
            let flam = flammed(track, cell.beat as usize);
            for (index, note) in notes.iter().enumerate() {
                let (row, head) = staff.drum(note.pitch);
                let glyph = match note {
                    note if !note.is_struck() => tie_cell(part.glyphs),
                    _ if flam == Some(index) => b'f',
                    note if note.has(Effects::GHOST) => b'g',
                    note if head == Head::Cross || note.has(Effects::DEAD) => b'x',
                    _ => b'o',
                };
                if taken >> row & 1 == 0 {
                    let line = (shown & ((1 << row) - 1)).count_ones() as usize;
                    let glyph = if note.has(Effects::ACCENTS) {
                        glyph.to_ascii_uppercase()
                    } else {
                        glyph
                    };
                    self.grid
                        .set(line, x, glyph, voice_role(cell.voice, Role::Fret));
                    taken |= LineSet::from(note.is_struck()) << row;
                }
            }
        }
    }
}

/// Which note of a drum beat the grace note before it makes a flam: that of the same piece, or else the first.
fn flammed(track: &Track, beat: usize) -> Option<usize> {
    let grace = track.beats[..beat]
        .last()
        .filter(|before| before.is_grace())?;
    let notes = track.notes(&track.beats[beat]);
    let graced = |same: fn(&Note, &Note) -> bool| {
        notes
            .iter()
            .position(|note| track.notes(grace).iter().any(|other| same(note, other)))
    };
    graced(|a, b| a.pitch == b.pitch)
        .or_else(|| graced(|a, b| a.string == b.string))
        .or(Some(0))
}

fn lines_shown(part: Part, staff: &Staff) -> LineSet {
    let track = part.track();
    let notes = |column| {
        part.cells(column)
            .flat_map(|cell| track.notes(&track.beats[cell.beat as usize]))
    };
    let columns = part.spacing.columns.clone();
    match track.kind {
        TrackKind::Strings => staff.always,
        TrackKind::Drums => match columns
            .flat_map(notes)
            .fold(0, |set, note| set | 1 << staff.drum(note.pitch).0)
        {
            // One line will do for silence.
            0 => 1 << staff.always.ilog2(),
            played => played | staff.always,
        },
        TrackKind::Pitched => {
            (1 << columns
                .map(|column| notes(column).count())
                .max()
                .unwrap_or(0)
                .clamp(1, staff.names.len()))
                - 1
        }
    }
}
