//! The drive, bolts, mounting and care of a slewing ring.

use crate::text::Message;
use crate::units::Quantity;

words! {
    IN_THIS_DUTY => "In this duty", "Nesta aplicação";
    GOVERNING => "Governing check", "Verificação determinante";
    FRICTION => "Friction torque", "Torque de atrito";
    PINION => "Mating pinion", "Pinhão conjugado";
    OTHER_PINION => "Other mating pinion", "Outro pinhão conjugado";
    NO_STOCK_PINION => "None in the catalogue; have one made to match.", "Nenhum no catálogo; fabrique sob medida.";
    PINION_SHAFT => "Pinion's shaft", "Eixo do pinhão";
    BENDING_EXCLUDED => "Bending is not included.", "A flexão não está incluída.";
    PINION_TEETH => "Teeth of the pinion", "Dentes do pinhão";
    BACKLASH => "Backlash, typical", "Folga entre dentes, típica";
    ALLOWANCE => "Backlash allowance in the teeth", "Redução do dente para folga";
    QUALITY => "AGMA quality", "Qualidade AGMA";
    PINION_DESIGN => "Pinion design", "Projeto do pinhão";
    PINION_DESIGN_VALUE =>
        "Hardened, of the ring's quality or better, on a stiff mount. If overhung and heavily loaded, crown the teeth and relieve their tips.",
        "Temperado, de qualidade igual ou superior à da coroa, em suporte rígido. Se em balanço e muito carregado, abaule os dentes e alivie as pontas.";
    SETTING_BACKLASH => "Setting the backlash", "Ajuste da folga";
    SETTING_BACKLASH_VALUE =>
        "At the tooth gap painted yellow, where it is least. Measure at both ends of the tooth to prove the alignment.",
        "No vão pintado de amarelo, onde ela é menor. Meça nas duas pontas do dente para conferir o alinhamento.";
    ASK_KAYDON => "Outside the table: ask Kaydon.", "Fora da tabela: consulte a Kaydon.";

    BOLTS => "Bolts", "Parafusos";
    GRADE => "Grade", "Classe";
    GRADE_VALUE =>
        "SAE grade 8 or ISO 10.9, on hardened flat washers. No lock washers or thread locker.",
        "SAE grau 8 ou ISO 10.9, com arruelas lisas temperadas. Sem arruelas de pressão nem trava química.";
    GRIP => "Least clamped length", "Comprimento mínimo de aperto";
    ENGAGEMENT => "Least thread engagement in steel", "Comprimento mínimo de rosca em aço";
    TIGHTENING => "Tightening", "Aperto";
    TIGHTENING_VALUE =>
        "In a star, at 30, 80 and 100 % of the final tension. Turn the ring after each pass.",
        "Em estrela, a 30, 80 e 100 % da tensão final. Gire o rolamento após cada passe.";
    OUTER_ORDER => "Hole order, outer ring", "Ordem dos furos, anel externo";
    INNER_ORDER => "Hole order, inner ring", "Ordem dos furos, anel interno";

    RUNOUT => "Run-out, total", "Batimento total";
    PILOTS => "Pilot diameters Di and do", "Diâmetros-piloto Di e do";
    PLATE => "Least plate thickness", "Espessura mínima da chapa";
    TUBE => "Least tube wall", "Parede mínima do tubo";
    NO_HEIGHT => "Needs the ring height, from Kaydon's drawing.", "Depende da altura do anel, no desenho da Kaydon.";
    ELEMENT_DIAMETER => "Dw, estimated as half the ring height", "Dw, estimado em metade da altura do anel";
    DEFLECTION => "Largest radial deflection", "Deflexão radial máxima";
    DISH => "Largest dish", "Conicidade máxima";
    NEEDS_DW => "Needs the ball or roller diameter Dw.", "Depende do diâmetro Dw da esfera ou do rolo.";
    FLATNESS => "Flatness and deflection round the ring", "Planicidade e deflexão circunferenciais";
    FLATNESS_VALUE =>
        "Not reproduced here: read Kaydon's Figures 3-1 and 3-9. No shims or grout.",
        "Não reproduzidas aqui: veja as Figuras 3-1 e 3-9 da Kaydon. Sem calços nem graute.";
    SOFT_SPOT => "Loading plug and mark “G”", "Tampão de carregamento e marca “G”";
    SOFT_SPOT_VALUE => "At 90° to the heaviest load.", "A 90° da região mais carregada.";

    RACEWAY_GREASE => "Raceway grease, lithium EP NLGI 1", "Graxa da pista, lítio EP NLGI 1";
    GEAR_GREASE => "Open-gear grease", "Graxa da engrenagem aberta";
    TILT_LIMIT => "Replace when tilt has grown by over", "Substituir se o basculamento aumentar mais de";
}

messages! {
    friction_estimate(torque: Quantity, case: Message) =>
        "{torque} ({case}). An estimate: allow more in the drive, also for inertia and seals.",
        "{torque} ({case}). É estimativa: preveja mais no acionamento, também para inércia e vedações.";
    pinion(name: &'static str, teeth: f64, ratio: f64) =>
        "{name}, {teeth} teeth, ratio {ratio}:1", "{name}, {teeth} dentes, relação {ratio}:1";
    loaded_pinion(pinion: Message, torque: Quantity) =>
        "{pinion}, {torque} on each before losses", "{pinion}, {torque} em cada um, sem perdas";
    shaft_of_pinion(pinion: &'static str, bore: Quantity, shear: Quantity, least_yield: Quantity) =>
        "In the {bore} bore of {pinion}: {shear} in torsion, which needs a yield strength of {least_yield}.",
        "No furo de {bore} do {pinion}: {shear} de torção, o que exige limite de escoamento de {least_yield}.";
    shift_below(least: f64) =>
        "With fewer than {least}, shift the profile against undercut.",
        "Com menos de {least}, corrija o perfil contra o adelgaçamento.";
    runouts(axial: Quantity, radial: Quantity) =>
        "{axial} axial; {radial} radial, at the pilots", "{axial} axial; {radial} radial, nos pilotos";
    under_size(tolerance: Quantity) => "+0 / −{tolerance}", "+0 / −{tolerance}";
    span(low: Quantity, high: Quantity) => "{low} to {high}", "{low} a {high}";
    tapped_holes(count: f64, thread: &'static str) => "{count} × {thread}, tapped holes", "{count} × {thread}, furos roscados";
    through_holes(count: f64, bolt: String, hole: Quantity) =>
        "{count} × {bolt}, through holes of {hole}", "{count} × {bolt}, furos passantes de {hole}";
    across_face(limit: Quantity, width: Quantity) =>
        "{limit} across a face {width} wide", "{limit} em uma face de {width} de largura";
    every_hours(hours: Quantity) => "Every {hours}", "A cada {hours}";
    every_months(months: f64) => "Every {months} months", "A cada {months} meses";
    every_hours_or_months(hours: Quantity, months: f64) =>
        "Every {hours} or {months} months", "A cada {hours} ou {months} meses";
}
