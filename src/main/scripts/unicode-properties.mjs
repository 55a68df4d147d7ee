// @ts-check
// Asks Node's regular expressions for the members of each Unicode property. To follow a new version of Unicode:
//   node src/main/scripts/unicode-properties.mjs > src/main/resources/dev/typeferry/regex/unicode-properties.txt

/** @param {string} text */
const words = (text) => text.trim().split(/\s+/);

const binary = words(`ASCII ASCII_Hex_Digit AHex Alphabetic Alpha Any Assigned Bidi_Control Bidi_C Bidi_Mirrored Bidi_M
  Case_Ignorable CI Cased Changes_When_Casefolded CWCF Changes_When_Casemapped CWCM Changes_When_Lowercased CWL
  Changes_When_NFKC_Casefolded CWKCF Changes_When_Titlecased CWT Changes_When_Uppercased CWU Dash
  Default_Ignorable_Code_Point DI Deprecated Dep Diacritic Dia Emoji Emoji_Component EComp Emoji_Modifier EMod
  Emoji_Modifier_Base EBase Emoji_Presentation EPres Extended_Pictographic ExtPict Extender Ext Grapheme_Base Gr_Base
  Grapheme_Extend Gr_Ext Hex_Digit Hex IDS_Binary_Operator IDSB IDS_Trinary_Operator IDST ID_Continue IDC ID_Start IDS
  Ideographic Ideo Join_Control Join_C Logical_Order_Exception LOE Lowercase Lower Math Noncharacter_Code_Point NChar
  Pattern_Syntax Pat_Syn Pattern_White_Space Pat_WS Quotation_Mark QMark Radical Regional_Indicator RI Sentence_Terminal
  STerm Soft_Dotted SD Terminal_Punctuation Term Unified_Ideograph UIdeo Uppercase Upper Variation_Selector VS
  White_Space space WSpace XID_Continue XIDC XID_Start XIDS`);

const categories = words(`L Letter LC Cased_Letter Lu Uppercase_Letter Ll Lowercase_Letter Lt Titlecase_Letter Lm
  Modifier_Letter Lo Other_Letter M Mark Combining_Mark Mn Nonspacing_Mark Mc Spacing_Mark Me Enclosing_Mark N Number Nd
  Decimal_Number digit Nl Letter_Number No Other_Number P Punctuation punct Pc Connector_Punctuation Pd Dash_Punctuation
  Ps Open_Punctuation Pe Close_Punctuation Pi Initial_Punctuation Pf Final_Punctuation Po Other_Punctuation S Symbol Sm
  Math_Symbol Sc Currency_Symbol Sk Modifier_Symbol So Other_Symbol Z Separator Zs Space_Separator Zl Line_Separator Zp
  Paragraph_Separator C Other Cc Control cntrl Cf Format Cs Surrogate Co Private_Use Cn Unassigned`);

const scripts = words(`Adlam Adlm Caucasian_Albanian Aghb Ahom Arabic Arab Imperial_Aramaic Armi Armenian Armn
  Avestan Avst Balinese Bali Bamum Bamu Bassa_Vah Bass Batak Batk Bengali Beng Beria_Erfe Berf Bhaiksuki Bhks Bopomofo
  Bopo Brahmi Brah Braille Brai Buginese Bugi Buhid Buhd Chakma Cakm Canadian_Aboriginal Cans Carian Cari Cham
  Cherokee Cher Chorasmian Chrs Coptic Copt Qaac Cypro_Minoan Cpmn Cypriot Cprt Cyrillic Cyrl Devanagari Deva
  Dives_Akuru Diak Dogra Dogr Deseret Dsrt Duployan Dupl Egyptian_Hieroglyphs Egyp Elbasan Elba Elymaic Elym Ethiopic
  Ethi Garay Gara Georgian Geor Glagolitic Glag Gunjala_Gondi Gong Masaram_Gondi Gonm Gothic Goth Grantha Gran Greek
  Grek Gujarati Gujr Gurung_Khema Gukh Gurmukhi Guru Hangul Hang Han Hani Hanunoo Hano Hatran Hatr Hebrew Hebr
  Hiragana Hira Anatolian_Hieroglyphs Hluw Pahawh_Hmong Hmng Nyiakeng_Puachue_Hmong Hmnp Old_Hungarian Hung Old_Italic
  Ital Javanese Java Kayah_Li Kali Katakana Kana Kawi Kharoshthi Khar Khmer Khmr Khojki Khoj Khitan_Small_Script Kits
  Kannada Knda Kirat_Rai Krai Kaithi Kthi Tai_Tham Lana Lao Laoo Latin Latn Lepcha Lepc Limbu Limb Linear_A Lina
  Linear_B Linb Lisu Lycian Lyci Lydian Lydi Mahajani Mahj Makasar Maka Mandaic Mand Manichaean Mani Marchen Marc
  Medefaidrin Medf Mende_Kikakui Mend Meroitic_Cursive Merc Meroitic_Hieroglyphs Mero Malayalam Mlym Modi Mongolian
  Mong Mro Mroo Meetei_Mayek Mtei Multani Mult Myanmar Mymr Nag_Mundari Nagm Nandinagari Nand Old_North_Arabian Narb
  Nabataean Nbat Newa Nko Nkoo Nushu Nshu Ogham Ogam Ol_Chiki Olck Ol_Onal Onao Old_Turkic Orkh Oriya Orya Osage Osge
  Osmanya Osma Old_Uyghur Ougr Palmyrene Palm Pau_Cin_Hau Pauc Old_Permic Perm Phags_Pa Phag Inscriptional_Pahlavi
  Phli Psalter_Pahlavi Phlp Phoenician Phnx Miao Plrd Inscriptional_Parthian Prti Rejang Rjng Hanifi_Rohingya Rohg
  Runic Runr Samaritan Samr Old_South_Arabian Sarb Saurashtra Saur SignWriting Sgnw Shavian Shaw Sharada Shrd Siddham
  Sidd Sidetic Sidt Khudawadi Sind Sinhala Sinh Sogdian Sogd Old_Sogdian Sogo Sora_Sompeng Sora Soyombo Soyo Sundanese
  Sund Sunuwar Sunu Syloti_Nagri Sylo Syriac Syrc Tagbanwa Tagb Takri Takr Tai_Le Tale New_Tai_Lue Talu Tamil Taml
  Tangut Tang Tai_Viet Tavt Tai_Yo Tayo Telugu Telu Tifinagh Tfng Tagalog Tglg Thaana Thaa Thai Tibetan Tibt Tirhuta
  Tirh Tangsa Tnsa Todhri Todr Tolong_Siki Tols Toto Tulu_Tigalari Tutg Ugaritic Ugar Vai Vaii Vithkuqi Vith
  Warang_Citi Wara Wancho Wcho Old_Persian Xpeo Cuneiform Xsux Yezidi Yezi Yi Yiii Zanabazar_Square Zanb Inherited
  Zinh Qaai Common Zyyy Unknown Zzzz`);

/** @param {number} first @param {number} end */
const textOf = (first, end) => Array.from({ length: end - first }, (_, i) => String.fromCodePoint(first + i)).join('');

// Three pieces, so that no two surrogates pair up and all characters of a piece have one length.
const pieces = [[0, 0xdc00], [0xdc00, 0x10000], [0x10000, 0x110000]]
  .map(([first, end]) => ({ first, text: textOf(first, end), units: first < 0x10000 ? 1 : 2 }));

/** @param {string} name */
function runsOf(name) {
  /** @type {number[]} */
  const edges = [];
  for (const { first, text, units } of pieces) {
    for (const match of text.matchAll(new RegExp(`\\p{${name}}{1,4096}`, 'gu'))) {
      const start = first + match.index / units;
      if (edges.at(-1) === start) edges.pop();
      else edges.push(start);
      edges.push(start + match[0].length / units);
    }
  }
  return edges.map((edge, i) => (edge - (edges[i - 1] ?? 0)).toString(36)).join(' ');
}

/** @type {Map<string, string[]>} */
const namesByRuns = new Map();
for (const name of [...binary, ...categories.map((c) => `gc=${c}`), ...scripts.flatMap((s) => [`sc=${s}`, `scx=${s}`])]) {
  const runs = runsOf(name);
  namesByRuns.set(runs, [...(namesByRuns.get(runs) ?? []), name]);
}
console.log(`# Unicode ${process.versions.unicode}, written by src/main/scripts/unicode-properties.mjs`);
for (const [runs, names] of namesByRuns) console.log(`${names.join(' ')}: ${runs}`);
