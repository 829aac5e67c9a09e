//! What holds for any song and any arrangement, tried from a fixed seed.

use crate::songs::random;
use crate::support::{decoded, run_on};
use gp4view::{Arrangement, Beat, CapoChoice, Fret, Keep, Song, Track, TrackIndex, TrackKind};
use proptest::prelude::ProptestConfig;
use proptest::test_runner::RngSeed;
use proptest::{option, proptest, sample};

const TUNINGS: [&str; 9] = [
    "standard",
    "drop-c",
    "dadgad",
    "open-g",
    "ukulele",
    "banjo",
    "bass",
    "F# B E A D G B E",
    "C0 C5 C7",
];

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 60,
        rng_seed: RngSeed::Fixed(13),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn an_arranged_song_keeps_its_rhythm_and_prints_and_plays(
        seed: u64,
        transpose in -24..=24i32,
        tuning in sample::select(&TUNINGS[..]),
        capo in option::of(0..=19u8),
        keeps_frets: bool,
    ) {
        let file = random::song(seed, 3, 2).gp5();
        let song = decoded(&file);
        let mut tracks = song.tracks().iter();
        let Some(track) = tracks.position(|track| track.kind() != TrackKind::Drums) else {
            return Ok(());
        };
        // Up is a capo then, and it must stay on the neck.
        let transpose = if keeps_frets { transpose.min(0) } else { transpose };
        let capo = if keeps_frets { capo.or(Some(0)) } else { capo };

        let mut arrangement = Arrangement::default();
        arrangement.transpose = transpose;
        arrangement.tuning = Some(tuning.parse().unwrap());
        arrangement.capo = Some(capo.map_or(CapoChoice::Easiest, |fret| CapoChoice::At(Fret::new(fret))));
        arrangement.keep = if keeps_frets { Keep::Frets } else { Keep::Sound };
        arrangement.tracks = vec![TrackIndex::new(track)];
        let arranged = gp4view::arrange(&song, &arrangement).unwrap();

        assert_same_rhythm(&song, &arranged);
        assert_is_on_its_strings(&arranged.tracks()[track]);
        assert!(gp4view::tab(&arranged, 60).contains("Track 1"));

        let capo = capo.map_or("auto".to_string(), |fret| fret.to_string());
        let mut options = vec![
            format!("--transpose={transpose}"),
            format!("--tuning={tuning}"),
            format!("--capo={capo}"),
            format!("--track={}", track + 1),
            "--midi=-".to_string(),
        ];
        if keeps_frets {
            options.push("--keep-frets".to_string());
        }
        let options: Vec<&str> = options.iter().map(String::as_str).collect();
        assert!(run_on(&file, &options).success().starts_with("MThd"));
    }
}

fn beats(track: &Track) -> impl Iterator<Item = Beat<'_>> {
    let voices = track.bars().flat_map(|bar| bar.voices());
    voices.flat_map(|voice| voice.beats())
}

fn assert_same_rhythm(before: &Song, after: &Song) {
    let rhythm_of = |track: &Track| -> Vec<_> {
        let beats = beats(track);
        beats
            .map(|beat| (beat.position(), beat.kind(), beat.rhythm()))
            .collect()
    };
    assert_eq!(before.tracks().len(), after.tracks().len());
    for (old, new) in before.tracks().iter().zip(after.tracks()) {
        assert_eq!(rhythm_of(old), rhythm_of(new));
    }
}

fn assert_is_on_its_strings(track: &Track) {
    for note in beats(track)
        .flat_map(Beat::notes)
        .filter(|note| !note.has(gp4view::NoteTechnique::Dead))
    {
        let open = track.tuning()[note.string().unwrap().index()];
        let pitch =
            u32::from(open) + u32::from(track.capo()) + u32::from(note.fret().unwrap().number());
        assert_eq!(u32::from(note.pitch().midi_key()), pitch.min(127));
    }
}
