/** By the slugs of the other domains' sample data. What the public cannot see yet is left for staff to translate. */
type BySlug<Texts> = Readonly<Record<string, Readonly<Texts>>>;

export const categories: BySlug<[name: string, description?: string]> = {
  electronics: ['Elektronik', 'Klang, Bildschirme und alles, was sie mit Strom versorgt.'],
  audio: ['Audio'],
  computers: ['Computer'],
  phones: ['Handys'],
  clothing: ['Kleidung', 'Für jeden Tag und für viele Jahre gemacht.'],
  tops: ['Oberteile'],
  outerwear: ['Jacken & Schürzen'],
  shoes: ['Schuhe'],
  books: ['Bücher', 'Für den Nachttisch und die Küchenzeile.'],
  fiction: ['Belletristik'],
  cooking: ['Kochbücher'],
  'home-garden': ['Haus & Garten', 'Für drinnen und draußen.'],
  kitchen: ['Küche'],
  lighting: ['Leuchten'],
  garden: ['Garten'],
};

// biome-ignore format: a table, with one product on each line
export const products: BySlug<[name: string, description: string, summary?: string]> = {
  'hush-wireless-headphones': ['Kabelloser Kopfhörer Hush', 'Mit Geräuschunterdrückung und 40 Stunden Akkulaufzeit.'],
  'pebble-speaker': ['Lautsprecher Pebble', 'Passt in die Manteltasche, und Regen macht ihm nichts aus.', 'Wasserdicht, und spielt zwölf Stunden lang.'],
  'featherbook-14': ['Featherbook 14', 'Ein Laptop ohne Lüfter, der ein Kilogramm wiegt.', 'Akku für den ganzen Tag, und kein Lüfter.'],
  'compact-mechanical-keyboard': ['Kompakte mechanische Tastatur', 'Die Schalter lassen sich ohne Lötkolben tauschen.'],
  'seven-port-usb-c-hub': ['USB-C-Hub mit sieben Anschlüssen', 'HDMI, Ethernet und Kartenleser an einem Kabel.'],
  'slate-one-phone': ['Handy Slate One', 'Ein Handy mit sechs Zoll, dessen Akku Sie selbst wechseln können.'],
  'magnetic-charging-stand': ['Magnetischer Ladeständer', 'Hält das Handy beim Laden aufrecht.'],
  'heavyweight-t-shirt': ['Schweres T-Shirt', 'Dichte Bio-Baumwolle, die in Form bleibt.'],
  'merino-crew-sweater': ['Merinopullover mit Rundhals', 'So fein, dass er auch auf der Haut nicht kratzt.'],
  'packable-rain-jacket': ['Faltbare Regenjacke', 'Mit versiegelten Nähten. Verschwindet in der eigenen Tasche.', 'Wasserdicht bei 190 Gramm.'],
  'canvas-work-apron': ['Arbeitsschürze aus Segeltuch', 'Gewachstes Segeltuch mit Platz für die Gartenschere.'],
  'ridge-trail-runners': ['Trailschuhe Ridge', 'Tiefes Profil für Schlamm und nassen Fels.'],
  'felt-house-slippers': ['Hausschuhe aus Filz', 'Gewalkte Wolle auf einer Korksohle.'],
  'the-last-ferry-to-skerrow': ['Die letzte Fähre nach Skerrow', 'Neun Fahrgäste gehen an Bord, und zehn gehen an Land.'],
  'an-atlas-of-borrowed-weather': ['Atlas des geliehenen Wetters', 'Zwölf Geschichten aus einer Stadt, die ihre Jahreszeiten mietet.'],
  'one-pot-six-nights': ['Ein Topf, sechs Abende', 'Achtzig Abendessen mit wenig Abwasch.'],
  'slow-bread': ['Brot mit Weile', 'Sauerteig, der in einen Arbeitstag passt.'],
  'cast-iron-skillet': ['Gusseiserne Pfanne', 'Eingebrannt und für jeden Herd geeignet.'],
  'pour-over-coffee-set': ['Filterkaffee-Set', 'Ein Handfilter aus Steinzeug mit Glaskanne.'],
  'jointed-desk-lamp': ['Schreibtischlampe mit Gelenkarm', 'Dimmbar von Tageslicht bis Kerzenschein.'],
  'solar-string-lights': ['Solar-Lichterkette', 'Zehn Meter, die in der Dämmerung von selbst angehen.'],
  'bypass-secateurs': ['Bypass-Gartenschere', 'Geschmiedete Klingen, die sich schärfen und ersetzen lassen.'],
  'windowsill-herb-kit': ['Kräuterset für die Fensterbank', 'Basilikum, Schnittlauch und Petersilie mit drei Tontöpfen.'],
};

// biome-ignore format: a table
export const options = {
  optionName: { Binding: 'Einband', Color: 'Farbe', Diameter: 'Durchmesser', Finish: 'Oberfläche', Size: 'Größe', Storage: 'Speicher', Switch: 'Schalter' },
  optionValue: { Black: 'Schwarz', Brass: 'Messing', Coral: 'Koralle', Green: 'Grün', Hardcover: 'Gebunden', Linear: 'Linear', Moss: 'Moos', Navy: 'Marine', Paperback: 'Taschenbuch', Rust: 'Rost', Sand: 'Sand', Slate: 'Schiefer', Tactile: 'Taktil' },
};

export const posts: BySlug<[title: string, content: string]> = {
  'how-to-season-a-cast-iron-pan': [
    'So brennen Sie eine Gusseisenpfanne ein',
    '<p>Spülen Sie die Pfanne, trocknen Sie sie auf kleiner Flamme und reiben Sie ein paar Tropfen Öl ein. Wischen Sie dann nach, bis sie trocken aussieht.</p>' +
      '<p>Stellen Sie sie eine Stunde lang kopfüber bei 230 °C in den Ofen. Drei dünne Schichten halten länger als eine dicke.</p>',
  ],
  'choosing-a-light-to-read-by': [
    'Das richtige Licht zum Lesen',
    '<p>Eine gute Leselampe erhellt die Seite und blendet nicht. Achten Sie auf drei Dinge:</p>' +
      '<ul><li>Etwa 450 Lumen</li><li>Warmes Licht um 2700 K</li><li>Einen Schirm, der auf Augenhöhe endet</li></ul>',
  ],
  'wool-needs-less-washing-than-you-think': [
    'Wolle muss seltener in die Wäsche, als man denkt',
    '<p>Nach einer Nacht am offenen Fenster sind die meisten Pullover wieder frisch. Muss doch einer gewaschen werden, nehmen Sie kühles Wasser und wringen Sie ihn nicht aus.</p>' +
      '<p>Trocknen Sie ihn liegend und legen Sie ihn gefaltet in den Schrank: Ein Bügel dehnt die Schultern.</p>',
  ],
};
