//! Messages and nameplates, with what a person would take from each.

use super::Sentence;
use crate::units::Locale;
use serde_json::{Value, json};

fn read(text: &str) -> Sentence {
    Sentence::read(text, Locale::En).unwrap_or_else(|problems| panic!("{text}: {problems:?}"))
}

/// To two decimals, as the query of a link.
fn fields(sentence: &Sentence) -> String {
    let Value::Object(duty) = json!(sentence.duty) else { unreachable!() };
    let shown = |value: &Value| match value.as_f64() {
        Some(number) => ((number * 100.0).round() / 100.0).to_string(),
        None => value.as_str().unwrap().to_owned(),
    };
    let pairs = duty.iter().filter(|(key, _)| *key != "kind").map(|(key, value)| format!("{key}={}", shown(value)));
    sorted(&pairs.collect::<Vec<_>>().join("&"))
}

fn sorted(query: &str) -> String {
    let mut pairs: Vec<_> = query.split('&').collect();
    pairs.sort_unstable();
    pairs.join("&")
}

fn assert_all(cases: &[(&str, &str)]) {
    let got = |(text, expected): &(&str, &str)| {
        let found = fields(&read(text));
        (found != sorted(expected)).then(|| format!("{text:?} gives {found}"))
    };
    assert_eq!(cases.iter().filter_map(got).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn one_request_reads_the_same_in_every_language_whatever_the_pages() {
    for (text, locale) in [
        "100 cv 4 polos carcaça 250S/M, redutor 1:28",
        "100 cv 4-pole motor, frame 250S/M, gearbox 28:1",
        "Motor de 100 CV, IV polos, carcasa 250S/M con reductor i=28",
    ]
    .into_iter()
    .flat_map(|text| Locale::LANGUAGES.map(|locale| (text, locale)))
    {
        let sentence = Sentence::read(text, locale).unwrap();
        assert_eq!(fields(&sentence), "motor_frame=250S/M&poles=4&power_kw=73.55&ratio=28", "{text}");
        assert_eq!(sentence.unread, [""; 0], "{text}");
    }
}

#[test]
fn it_says_what_it_took_and_what_it_left() {
    let text = "Bom dia, motor WEG 100 cv 380 V FS 1,15, redutor 1:28, urgente";
    let sentence = read(text);
    let taken: Vec<_> = sentence.understood.iter().map(|it| (&text[it.span.clone()], it.field.key)).collect();
    assert_eq!(taken, [("100 cv", "power_kw"), ("redutor 1:28", "ratio")]);
    assert_eq!(sentence.unread, ["Bom dia", "WEG", "380 V", "FS 1,15", "urgente"]);
}

#[test]
fn nameplates_are_read_with_the_unit_on_either_side() {
    let iec = "power_kw=75&motor_speed_rpm=1780&frequency_hz=60";
    assert_all(&[
        ("75 kW 1780 rpm 60 Hz", iec),
        ("75kW/1780rpm/60Hz", iec),
        ("kW 75 RPM 1780 Hz 60", iec),
        ("Potência (kW): 75\nRotação: 1.780\nFrequência: 60 Hz", iec),
        ("75 kW (100 cv) 1 780 r.p.m. 3~ 60 Hz", iec),
        ("W22 kW(HP-cv) 75(100) RPM 1780 Hz 60 V 220/380/440 A 245/142/123 FS 1.15 IP55", iec),
        ("~3 kW(HP-cv) 75(100) RPM 1780 Hz 60", iec),
        ("H.P. 400 R.P.M. 1780", "power_kw=298.28&motor_speed_rpm=1780"),
        ("75(100) kW(cv), 1780 min-1, 60 ciclos", iec),
        (
            "HP 75 VOLTS 460 AMPS 87 RPM 1,775 FRAME 365T HZ 60 PH 3 SF 1.15 PF 86",
            "power_kw=55.93&motor_speed_rpm=1775&motor_frame=365T&frequency_hz=60",
        ),
        ("1 1/2 hp 4P NEMA 56C", "power_kw=1.12&poles=4&motor_frame=NEMA 56C"),
        (".75 kW carcaça 132 M", "power_kw=0.75&motor_frame=132 M"),
        ("30 kW 200L", "power_kw=30&motor_frame=200L"),
    ]);
}

#[test]
fn volts_amps_and_factors_are_never_taken_for_anything_else() {
    let noise = [
        "380 V",
        "440V",
        "4,16 kV",
        "VOLTS 460",
        "tensão 380 V",
        "220/380 V",
        "100A",
        "132 A",
        "I=140 A",
        "corrente 28",
        "FLA 87",
        "FS 1,15",
        "1.15 SF",
        "S.F. 1.15",
        "factor de servicio 1,25",
        "cos φ 0,86",
        "fator de potência 0,86",
        "PF 0.86",
        "0.86 PF",
        "IP55",
        "IP 55",
        "rend. 95,4 %",
        "Ip/In 7,5",
        "40°C",
        "CV-101",
        "3 fases",
        "100 kVA",
    ];
    let mut texts = Vec::new();
    for parts in [["75 kW", "1780 rpm", "i=28"], ["kW 75", "RPM 1780", "ratio 28"]] {
        for (noise, place) in noise.iter().flat_map(|noise| (0..=3).map(move |place| (noise, place))) {
            let mut parts = parts.to_vec();
            parts.insert(place, noise);
            texts.extend([parts.join(" "), parts.join(", ")]);
        }
    }
    let expected = "power_kw=75&motor_speed_rpm=1780&ratio=28";
    assert_all(&texts.iter().map(|text| (text.as_str(), expected)).collect::<Vec<_>>());
    assert_all(&noise.map(|text| (text, "")));
}

#[test]
fn a_message_gives_the_machine_the_shafts_and_the_load() {
    assert_all(&[
        (
            "Correia transportadora TR-01 a 12°, 1800 t/h, desnível de 48 m, 2 x 250 kW, Cmáx/Cn 2,5, eixo do tambor Ø 240 mm",
            "machine=belt-conveyor&incline_deg=12&capacity_tph=1800&lift_m=48&layout=dual&power_kw=250\
             &stall_torque_percent=250&pulley_shaft_mm=240",
        ),
        (
            "Need a holdback for a bucket elevator, 48 m rise: a 50 hp motor at 1750 rpm, shaft 2 1/2\", 25 to 1",
            "machine=bucket-elevator&lift_m=48&power_kw=37.28&motor_speed_rpm=1750&motor_shaft_mm=63.5&ratio=25",
        ),
        ("dos motores de 90 kW en tándem", "layout=tandem&power_kw=90"),
        ("1750 rpm, saída 70 rpm", "motor_speed_rpm=1750&ratio=25"),
        ("1750 rpm, 350 rpm na saída", "motor_speed_rpm=1750&ratio=5"),
    ]);
}

#[test]
fn what_could_mean_two_things_is_left_unread() {
    let texts = [
        "50/60 Hz",
        "1480 rpm, 1780 rpm",
        "900 a 1800 rpm",
        "75-100 cv",
        "potência 75",
        "Design 30 kW 75",
        "W 750 RPM 1400",
        "frame 56",
        "3P",
        "55 rpm",
        "redutor 3 estágios",
        "redutor, eixo 130 mm",
        "kW RPM Hz 75 1780 60",
        "0 kW",
    ];
    for text in texts {
        let sentence = read(text);
        assert!(sentence.understood.is_empty() && !sentence.unread.is_empty(), "{text}: {sentence:?}");
    }
    assert_all(&[("Motor 1: 75 kW", "power_kw=75"), ("cem cv 4 polos 60 Hz", "poles=4&frequency_hz=60")]);
}

#[test]
fn several_motors_are_counted_or_shown() {
    let texts = [
        "two 90 kW motors",
        "twin 90 kW drives",
        "(2) 90kW motors",
        "90 kW x 2",
        "90 kW (x2)",
        "90 kW + 90 kW",
        "90 kW + 120 hp",
        "2x motor de 90 kW",
        "02 acionamentos de 90 kW",
    ];
    assert_all(&texts.map(|text| (text, "layout=dual&power_kw=90")));
    for text in ["motores de 90 kW", "potência dos motores: 90 kW"] {
        let sentence = read(text);
        assert_eq!(fields(&sentence), "power_kw=90");
        assert!(sentence.unread.concat().contains("motores"), "{sentence:?}");
    }
    for text in [
        "motor 1: 90 kW, motor 2: 90 kW",
        "primary 90 kW, secondary 90 kW",
        "90 kW e 90 kW",
        "9 kW + 9 kW + 9 kW",
        "head motor 75 kW and tail motor 100 hp",
        "motors 75 kW / 75 kW",
        "left 75 kW, right 75 kW",
        "M1 75 kW M2 75 kW",
    ] {
        assert_eq!(Sentence::read(text, Locale::En).unwrap_err()[0].cause.code(), "power-twice", "{text}");
    }
    assert_eq!(fields(&read("90 kW 400 V\n90 kW 690 V")), "power_kw=90");
    for text in ["three 400 kW motors", "primary pulley 2 x 630 kW, secondary 1 x 630 kW"] {
        assert_eq!(Sentence::read(text, Locale::En).unwrap_err()[0].cause.code(), "many-motors", "{text}");
    }
}

#[test]
fn a_value_that_its_neighbours_give_another_meaning_is_left_unread() {
    let texts = [
        "absorbed power 62 kW",
        "potência consumida 180 kW",
        "500 kW in total",
        "not 75 kW",
        "250 + 160 kW",
        "2 pole pairs",
        "the old motor was 55 kW",
        "o motor antigo era de 75 cv",
        "75 or 90 kW",
        "entre 60 e 75 cv",
        "7 e 1/2 cv",
        "1'5 CV",
        "7, 5 kW",
        "11/15 cv",
        "line 3 250 kW",
        "gearbox rated 180 kW",
        "conveyor CV 101",
        "saída do redutor 420 rpm",
        "max speed 3000 rpm",
        "980 rpm at the fan",
        "belt speed 450",
        "trabalha a 30 Hz",
        "4 ou 6 polos",
        "disjuntor 2P",
        "P = 30",
        "slope 1:4",
        "escala 1:50",
        "VFD with 10:1 turndown",
        "at 1:30 pm",
        "torque ratio 2.4",
        "redução 20 a 25",
        "gearbox 107",
        "gearbox 25:1 and a chain drive",
        "torque máximo 850",
        "comprimento 200M",
        "em declive, desnível 40 m",
        "-35 m lift",
        "elevación 3800 m",
        "conveyor under the crusher",
    ];
    assert_all(&texts.map(|text| (text, "")));
    assert_all(&[
        ("holdback for a 150 kW motor, shaft 160 mm", "power_kw=150"),
        ("belt conveyor, 35° troughing idlers", "machine=belt-conveyor"),
        ("belt conveyor at -8°", "machine=belt-conveyor"),
        ("1780 rpm, ratio 25, output 35 rpm", "motor_speed_rpm=1780"),
        ("1780 rpm, ratio 25, output 70 rpm", "motor_speed_rpm=1780&ratio=25"),
        ("redutor Falk 1:28 urgente", "ratio=28"),
        ("redutor 1x30", "ratio=30"),
        ("belt conveyor, 14 degrees incline", "machine=belt-conveyor&incline_deg=14"),
        ("dual 90 kW, 20 to 1 reducers", "layout=dual&power_kw=90&ratio=20"),
        ("pulleys 2:1 and a gearbox", ""),
    ]);
    assert_eq!(read("-35 m lift").unread, ["-35 m lift"]);
}

#[test]
fn two_powers_many_motors_and_a_long_text_are_refused() {
    let refusal = |text: &str| {
        let problem = Sentence::read(text, Locale::En).unwrap_err().remove(0);
        (problem.path, problem.cause.code())
    };
    for text in ["75 kW ou 90 kW", "100 cv, 90 kW", "75 kW 76 kW", "kW(cv) 75(150)"] {
        assert_eq!(refusal(text), ("power_kw".into(), "two-powers".into()), "{text}");
    }
    assert_eq!(refusal("3 x 250 kW"), ("layout".into(), "many-motors".into()));
    assert_eq!(refusal(&"ç".repeat(2001)), ("text".into(), "too-long".into()));
    assert_eq!(read(&"ç".repeat(2000)).unread.len(), 1);
    assert_eq!(fields(&read(&["1 cv", &"1 cv".repeat(499)].concat())), "power_kw=0.74");
}

#[test]
fn no_digit_of_any_text_is_dropped_without_a_word() {
    let pieces = "75|1|28|1.750|2-7/16|½|kW|cv|rpm|Hz|polos|V|A|a|FS|frame|250S/M|redutor|i|x|:|=|(|)|-|/|.|,|\n|°|\"|é|Ø|eixo|mm|IEC|motores|saída";
    let (pieces, mut rng) = (pieces.split('|').collect::<Vec<_>>(), fastrand::Rng::with_seed(7));
    let digits = |text: &str| text.chars().filter(char::is_ascii_digit).count();
    for _ in 0..1500 {
        let text: String =
            (0..rng.usize(..12)).flat_map(|_| [pieces[rng.usize(..pieces.len())], ["", " "][rng.usize(..2)]]).collect();
        let Ok(mut sentence) = Sentence::read(&text, Locale::PtBr) else { continue };
        sentence.understood.dedup_by_key(|it| it.span.clone());
        let taken: usize = sentence.understood.iter().map(|it| digits(&text[it.span.clone()])).sum();
        assert_eq!(taken + digits(&sentence.unread.concat()), digits(&text), "{text:?}");
    }
}
