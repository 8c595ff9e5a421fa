//! The load builder and the wear check.

use crate::text::Text;
use crate::units::Quantity;

words! {
    BUILT_FROM => "Weights that give these cases", "Pesos que geram estes casos";
    BUILDER => "Build the cases from weights", "Montar os casos a partir dos pesos";
    WEIGHTS => "Weights on the ring", "Pesos sobre o rolamento";
    WEIGHTS_HELP =>
        "Radii run from the axis, negative behind it. Masses work too: 5 t, 800 kg.",
        "Raios a partir do eixo, negativos atrás dele. Aceita massas: 5 t, 800 kg.";
    WEIGHT => "Weight", "Peso";
    RADIUS => "Radius", "Raio";
    PAYLOAD => "Lifted load", "Carga içada";
    SIDE_FORCES => "Wind and side forces", "Vento e forças laterais";
    SIDE_FORCES_HELP =>
        "Heights run from the ring. They act from the worse side.", "Alturas a partir do rolamento. Atuam pelo pior lado.";
    FORCE => "Force", "Força";
    HEIGHT => "Height", "Altura";
    TEST_LOAD => "Test load", "Carga de teste";
    TEST_LOAD_HELP => "Of the lifted load.", "Em % da carga içada.";
    USE_CASES => "Use these cases", "Usar estes casos";
    NOT_APPLIED =>
        "Other weights were entered, but were not applied to these load cases.",
        "Foram informados outros pesos, que não foram aplicados a estes casos de carga.";
    OTHER_LOADS =>
        "These answers are for the load cases as stated, not for your weights.",
        "Estes resultados valem para os casos de carga informados, não para os seus pesos.";
    SEE_NEW_CASES => "See the cases from the weights", "Ver os casos calculados dos pesos";
    KEEP_CASES => "Keep the stated cases", "Manter os casos informados";
    UNDO_CASES => "Restore the earlier cases", "Restaurar os casos anteriores";

    WEAR => "Wear check", "Verificação de desgaste";
    HOW_TO_MEASURE =>
        "With a dial gauge between the rings, reverse the moment fully, within 25 % of the machine's rating. Read at the same four marked positions as when new.",
        "Com um relógio comparador entre os anéis, inverta totalmente o momento, até 25 % da capacidade da máquina. Leia nas mesmas quatro posições marcadas na instalação.";
    RING => "Ring", "Rolamento";
    RING_HELP => "Or give the two fields that follow.", "Ou informe os dois campos seguintes.";
    ELEMENT => "Rolling elements", "Corpos rolantes";
    ELEMENT_HELP => "Only for a ring that is not listed.", "Só para rolamento fora da lista.";
    BALLS => "Balls", "Esferas";
    ROLLERS => "Rollers", "Rolos";
    FIRST_READINGS => "Tilt when new", "Basculamento inicial";
    LATEST_READINGS => "Tilt now", "Basculamento atual";
    FIRST_0 => "First at 0°", "Inicial a 0°";
    FIRST_90 => "First at 90°", "Inicial a 90°";
    FIRST_180 => "First at 180°", "Inicial a 180°";
    FIRST_270 => "First at 270°", "Inicial a 270°";
    LATEST_0 => "Latest at 0°", "Atual a 0°";
    LATEST_90 => "Latest at 90°", "Atual a 90°";
    LATEST_180 => "Latest at 180°", "Atual a 180°";
    LATEST_270 => "Latest at 270°", "Atual a 270°";
    KEEP => "Keep in service. Measure again in 700 h or 12 months.", "Manter em serviço. Medir de novo em 700 h ou 12 meses.";
    WATCH =>
        "Inspect more often: every 300 h, and sooner as wear speeds up.",
        "Inspecionar com mais frequência: a cada 300 h, ou antes se o desgaste acelerar.";
    REPLACE => "Replace the ring.", "Substituir o rolamento.";
    MEASURE_AGAIN => "Measure again.", "Medir de novo.";
    CHECK_THE_RING => "Check the ring and its elements.", "Confira o rolamento e os corpos rolantes.";
    BELOW_TABLE =>
        "Table 3-22 has no limit for elements this small: ask Kaydon.",
        "A Tabela 3-22 não traz limite para corpos tão pequenos: consulte a Kaydon.";
}

messages! {
    use_ring(part: &'static str) => "Use {part}", "Usar {part}";
    left_out(fields: Vec<Text>) =>
        "The stated cases give more than these do: {fields}. Enter that again, or the checks will go without it.",
        "Os casos informados trazem mais do que estes: {fields}. Informe de novo, ou as verificações ficarão sem isso.";
    weights_unused() => "The weights are not in use yet.", "Os pesos ainda não estão em uso.";
    no_weight() => "Add at least one weight.", "Inclua ao menos um peso.";
    test_needs_payload() => "Mark a weight as the lifted load.", "Marque um peso como carga içada.";
    tilt_increase(increase: Quantity, position: Quantity) =>
        "The tilt has grown by {increase}, at {position}.", "O basculamento aumentou {increase}, a {position}.";
    share_of_tilt_limit(share: Quantity, limit: Quantity) =>
        "That is {share} of the {limit} that Kaydon's Table 3-22 allows.",
        "São {share} dos {limit} admitidos pela Tabela 3-22 da Kaydon.";
    estimated_element(diameter: Quantity) =>
        "Dw is estimated at {diameter}, half the ring height; confirm it on Kaydon's drawing.",
        "Dw foi estimado em {diameter}, metade da altura do anel; confirme no desenho da Kaydon.";
    stated_element(elements: Text, diameter: Quantity) =>
        "{elements} of {diameter}, as you stated.", "{elements} de {diameter}, conforme informado.";
    element_of_duty(elements: Text, diameter: Quantity) =>
        "{elements} of {diameter}, the Dw stated in the duty.", "{elements} de {diameter}, o Dw informado na aplicação.";
    two_elements(here: Quantity, of_duty: Quantity) =>
        "Dw is {here} here and {of_duty} in the duty; the smaller is used.",
        "O Dw é {here} aqui e {of_duty} na aplicação; vale o menor.";
    no_room_for(diameter: Quantity) =>
        "This ring has no room for a Dw of {diameter}, so that is not used.",
        "Um Dw de {diameter} não cabe neste rolamento, e por isso não é usado.";
    other_elements(elements: Text) =>
        "The catalogue gives this ring other elements: {elements}.", "O catálogo dá a este rolamento outros corpos: {elements}.";
    worn_by_estimate(limit: Quantity) =>
        "With Dw at half the ring height the limit is {limit}, and the ring is worn out: be sure of your Dw.",
        "Com Dw igual à metade da altura do anel, o limite é {limit} e o rolamento está gasto: confirme o seu Dw.";
    wear_of(part: &'static str, advice: Text) =>
        "Wear check of the installed {part}: {advice}", "Desgaste do {part} instalado: {advice}";
    tilt_fell() =>
        "A latest reading is below the first, which wear cannot cause: check the set-up.",
        "Uma leitura atual é menor que a inicial, o que o desgaste não causa: confira a medição.";
}
