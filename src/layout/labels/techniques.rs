//! The labels of techniques: those of one beat, and the spans that last over several.

use super::label::{Anchor, Label, LabelKind, Lane, LineEnd};
use super::list::LabelList;
use super::placed::PlacedBeat;
use crate::layout::notation::{
    Reach, StaffMark, left_hand_letter, path_of, right_hand_letter, staff_marks_of_beat,
};
use crate::layout::role::Role;
use crate::song::{Beat, Harmonic, Note, Ticks, Touch, TrackKind, VoiceIndex};
use compact_str::CompactString;
use enumset::EnumSet;

/// It follows one staff from its first beat to its last.
pub(super) struct TechniqueLabels {
    track_kind: TrackKind,
    open_spans: Vec<OpenSpan>,
    /// The marks that words stand for in this bar, and that get no spans.
    said_throughout: EnumSet<StaffMark>,
}

/// A mark that lasts, while it does.
struct OpenSpan {
    mark: StaffMark,
    /// The voice that last had the mark.
    voice: VoiceIndex,
    /// The label may have a shorter form of it.
    full_text: CompactString,
    label: Label,
}

impl TechniqueLabels {
    pub(super) fn new(track_kind: TrackKind) -> Self {
        Self {
            track_kind,
            open_spans: Vec::new(),
            said_throughout: EnumSet::empty(),
        }
    }

    pub(super) fn start_bar(&mut self, said_throughout: EnumSet<StaffMark>, list: &mut LabelList) {
        self.said_throughout = said_throughout;
        self.end_spans(list, |span| said_throughout.contains(span.mark));
    }

    pub(super) fn label_beat(&mut self, placed: &PlacedBeat, list: &mut LabelList) {
        let mut marks = staff_marks_of_beat(placed.beat);
        if self.track_kind == TrackKind::Drums {
            // A drum's accent is its capital letter.
            marks.remove(StaffMark::Accent);
        }
        if placed.cell.is_drawn() {
            list.legend.staff_marks |= marks;
        }

        for mark in StaffMark::worth_showing(marks) - self.said_throughout {
            let text = text_of(mark, placed.beat);
            match mark.reach() {
                Reach::AboveBeat => list.add(label_of(mark, Lane::Technique, text, placed)),
                Reach::BelowBeat => list.add(label_of(mark, Lane::Under, text, placed)),
                Reach::Span => self.extend_span(mark, text, placed, list),
            }
        }

        if !self.open_spans.is_empty() && can_end_spans(placed) {
            let voice = placed.cell.voice;
            self.end_spans(list, |span| {
                span.voice == voice && !marks.contains(span.mark)
            });
        }
    }

    pub(super) fn end_all_spans(&mut self, list: &mut LabelList) {
        self.end_spans(list, |_| true);
    }

    /// If the mark's text has changed, as from `barre5` to `barre7`, a new span starts.
    fn extend_span(
        &mut self,
        mark: StaffMark,
        text: CompactString,
        placed: &PlacedBeat,
        list: &mut LabelList,
    ) {
        if let Some(span) = self.open_spans.iter_mut().find(|span| span.mark == mark)
            && span.full_text == text
        {
            span.label.last = placed.column;
            span.voice = placed.cell.voice;
            return;
        }
        let mut label = label_of(mark, Lane::Technique, text.clone(), placed);
        if mark == StaffMark::Whammy && self.is_whammy_in_hand(placed) {
            label.text = path_of(placed.beat.whammy()).into();
        }
        self.end_spans(list, |span| span.mark == mark);
        self.open_spans.push(OpenSpan {
            mark,
            voice: placed.cell.voice,
            full_text: text,
            label: label.anchored(Anchor::Span(LineEnd::Hooked)),
        });
    }

    /// Whether the beat goes on with a run of whammy moves within its bar.
    fn is_whammy_in_hand(&self, placed: &PlacedBeat) -> bool {
        let mut spans = self.open_spans.iter();
        placed.beat.start() > Ticks::ZERO && spans.any(|span| span.mark == StaffMark::Whammy)
    }

    fn end_spans(&mut self, list: &mut LabelList, has_ended: impl Fn(&OpenSpan) -> bool) {
        for span in self.open_spans.extract_if(.., |span| has_ended(span)) {
            let is_lone_dip = span.mark == StaffMark::Whammy && span.label.first == span.label.last;
            if is_lone_dip {
                list.add(span.label.anchored(Anchor::AtBeat));
            } else {
                list.add(span.label);
            }
        }
    }
}

fn label_of(mark: StaffMark, lane: Lane, text: CompactString, placed: &PlacedBeat) -> Label {
    let label = placed.label(lane, Role::Technique, text);
    label.of_kind(LabelKind::Mark(mark))
}

/// A rest or anything struck ends the spans of its voice. Grace notes and ties do not.
fn can_end_spans(placed: &PlacedBeat) -> bool {
    let beat = placed.beat;
    let is_all_tied = beat.has_notes() && beat.notes().all(Note::is_tied);
    placed.cell.is_drawn() && beat.is_timed() && !is_all_tied
}

/// A mark's symbol, and its depth, speed, fret or fingers.
fn text_of(mark: StaffMark, beat: Beat) -> CompactString {
    let mut text = CompactString::const_new(mark.description().symbol);
    match mark {
        StaffMark::Whammy => text.push_str(&path_of(beat.whammy())),
        StaffMark::Barre => text.extend(beat.barre().map(|fret| fret.to_string())),
        StaffMark::TremoloPicking => {
            let value = beat.notes().find_map(Note::tremolo);
            text.extend(value.map(|value| value.per_whole_note().to_string()));
        }
        StaffMark::ArtificialHarmonic => text.extend(unusual_touch(beat, Harmonic::Artificial)),
        StaffMark::TappedHarmonic => text.extend(unusual_touch(beat, Harmonic::Tapped)),
        StaffMark::LeftFinger => {
            let fingers = beat.notes().filter_map(Note::left_finger);
            text.extend(fingers.map(left_hand_letter));
        }
        StaffMark::RightFinger => {
            let fingers = beat.notes().filter_map(Note::right_finger);
            text.extend(fingers.map(right_hand_letter));
        }
        _ => {}
    }
    text
}

/// As in `+7`, for a harmonic that is not touched an octave up.
fn unusual_touch(beat: Beat, harmonic: Harmonic) -> Option<String> {
    let mut harmonics = beat
        .notes()
        .filter(|note| note.harmonic() == Some(harmonic));
    match harmonics.find_map(Note::touch)? {
        Touch::OCTAVE => None,
        touch => Some(format!("+{touch}")),
    }
}
