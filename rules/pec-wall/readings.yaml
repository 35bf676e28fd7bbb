# How this pack reads the misprints and gaps of the draft. The readings are model-labelled; no editor of the standard has confirmed them.
E1:
  clause: 1.0.2
  confidence: likely
  zh: 各表只对应0.05g、0.10g和0.20g。0.15g、0.30g、9度以及高周疲劳均超出规程，不借用相邻一列。
  en: The tables stand for 0.05g, 0.10g and 0.20g only. Sites of 0.15g, 0.30g or intensity 9, and high-cycle fatigue, are outside the standard and borrow no column.
E2:
  clause: 3.1.2
  confidence: likely
  zh: Q355取Q345的强度设计值。钢号修正系数和连杆计算中的屈服强度取牌号数值，不随板厚折减。端部型钢按其最厚板件取强度，抗压与抗拉相同。
  en: Q355 has the design strengths of Q345. For epsilon_k and the links the yield strength is the number in the name, at any thickness. An end section has the strength of its thickest plate, in tension and compression alike.
E3:
  clause: 3.3.4
  confidence: likely
  zh: 表3.3.4-2和表3.3.4-3中的空格是合并单元格，沿用前一格的数值；只有短横线表示不作要求。
  en: A blank in tables 3.3.4-2 and 3.3.4-3 is a merged cell and repeats the value before it. Only a dash means no requirement.
E4:
  clause: 3.3.4
  confidence: open
  zh: 表3.3.4-1按字面执行，未列出的类别即不满足。翼缘外伸不大于70mm和后浇普通混凝土，规程没有答案。
  en: Table 3.3.4-1 holds as printed, so a class that it does not list fails. It has no answer for an outstand of 70 mm or less, nor for ordinary concrete.
E5:
  clause: 4.1.7
  confidence: likely
  zh: 墙身腹板按最宽区格扣除焊脚计算，翼缘宽度即墙厚。连杆只放宽翼缘限值，间距超过翼缘宽度时不放宽。截面按最差板件分类，超出第2类不得用6.1.3；条文说明中的124不予采用。
  en: The web counts by its widest panel less the welds, and the flange spans the wall. Links ease only the flange limit, and not when further apart than its width. The worst plate sets the class; beyond class 2, 6.1.3 may not be used. The commentary's 124 is not granted.
E6:
  clause: 4.1.7
  confidence: open
  zh: 加劲肋厚度公式中的宽度，取翼缘外伸宽度和加劲肋自身宽度的较大者。
  en: The width in the stiffener formula is the larger of the flange's outstand and the stiffener's own.
E7:
  clause: 4.1.7
  confidence: likely
  zh: 断续焊缝的焊段须同时不短于10倍焊脚和50mm。
  en: A run of intermittent weld must reach both 10 legs and 50 mm.
E8:
  clause: 4.2.2
  confidence: likely
  zh: 第6章公式未写γ0，持久和短暂状况的内力仍乘γ0。地震状况下强度验算取γRE=0.85（竖向地震为主时按GB 55002取1.0），稳定验算不取；轴压比两者均不计。
  en: Chapter 6 omits gamma_0, which still multiplies persistent and transient forces. Seismic strength takes gamma_RE = 0.85, or by GB 55002 1.0 wherever the vertical earthquake leads, and buckling takes none. The axial ratio takes neither.
E9:
  clause: 4.2.3
  confidence: open
  zh: 表中框架-核心筒三行错位一格，已复原。乙类建筑按条文说明提高一度查表；甲类和8度乙类没有答案。平面和竖向均不规则时仍按表判断，降低的幅度交审查人。
  en: The frame-core rows are one cell out, and are put back. Category B takes the next intensity, as the commentary says. Category A and category B at 8 have no answer. A building irregular both ways is judged by the table, and its lowering is a question for the reviewer.
E10:
  clause: 4.2.5
  confidence: likely
  zh: 表4.2.5的合并单元格按各行数值的个数与高度分段对应复原。设计采用更严的等级也算满足。
  en: The merged cells of table 4.2.5 are matched to the height bands by counting each row's values. A stricter grade than the table's passes.
E11:
  clause: 4.2.5
  confidence: likely
  zh: 高度分段首尾相接，高度不取整。8度框架-核心筒高于120m时为一级。乙类提高一度；不采用条文说明中按两倍地震力降级的做法。
  en: Each height band starts where the last ends, with no rounding. A frame-core above 120 m at intensity 8 is grade 1. Category B takes the next intensity. The commentary's relief for doubled forces is not granted.
E12:
  clause: 4.2.6
  confidence: likely
  zh: 表中的分类是最低要求，第1类翼缘可用于任何等级，连杆的放宽可以计入。一级墙加强部位的第2类腹板只作提示。
  en: The table gives the least class, so a class 1 flange suits any grade, and the links' factor counts. A class 2 web in the strengthened zone of grade 1 only draws a caution.
E13:
  clause: 4.2.9
  confidence: likely
  zh: 纵向加劲肋计入6.1.1、6.1.2和6.2.10的钢材，不计入刚度、压弯、受剪和轴压比的钢材。混凝土面积扣除钢板，6.1.1还扣除纵筋；压弯和受剪公式不扣除。
  en: Stiffeners count as steel in 6.1.1, 6.1.2 and 6.2.10, and not for stiffness, bending, shear or the axial ratio. The concrete is net of plates, and in 6.1.1 of bars too; the bending and shear formulas deduct nothing.
E14:
  clause: 4.2.10
  confidence: certain
  zh: 原文刚度用mm而高度用m，相差一百万倍。两边改用同一长度单位，两个主轴分别验算。
  en: The text has stiffness in mm and height in m, a factor of a million. Both sides take one unit, and each main axis is checked.
E15:
  clause: 4.2.12
  confidence: likely
  zh: 缝宽随较低房屋的高度按比例增加，框架-核心筒同样适用。130mm为“应”，加宽为“宜”。
  en: The joint widens in proportion to the lower building's height, for frame-core structures too. The 130 mm is a shall and the widening a should.
E16:
  clause: 4.2.13
  confidence: open
  zh: 框架倾覆力矩不超过10%时，墙和高度按剪力墙结构查表，框架仍按框架-剪力墙结构；超过10%即属框架-剪力墙结构，不论设计如何称呼。超过50%时规程没有框架结构的限值，除非已不满足框架-剪力墙的限值，否则没有答案。未给出该比例时，暂按设计所称的体系验算，并要求补充。
  en: Up to a frame share of 10 % the walls and height follow wall structures, and the frame follows frame-wall ones. A larger share makes a frame-wall structure, whatever it is called. Above 50 % the standard lacks the limits of frame structures, so there is no answer unless the frame-wall limits already fail. Until the share is given, the system that the design names stands.
E17:
  clause: 4.2.18
  confidence: certain
  zh: 30%的扭转成分限值针对第一平动振型；原文写成扭转振型，无法满足。
  en: The limit of 30 % torsion is for the first translational mode. The text names the torsional mode, which could never comply.
E18:
  clause: 5.2.5
  confidence: likely
  zh: 原文把G_j写成“设计值”，按GB 50011取重力荷载代表值。薄弱层系数在按周期插值之后乘。不论如何声明，受剪承载力比小于0.8即为薄弱层，扭转位移比大于1.2即为扭转效应明显。
  en: The text calls G_j a design value; it is the representative value, as in GB 50011. The weak-storey factor applies after interpolating on the period. Whatever is declared, a capacity ratio under 0.8 makes a weak storey, and a torsional ratio above 1.2 is marked torsion.
E19:
  clause: 5.2.6
  confidence: certain
  zh: 原文引用的4.3.9条不存在，应为4.2.9条。
  en: The clause cites 4.3.9, which does not exist; 4.2.9 is meant.
E20:
  clause: 6.1.1
  confidence: certain
  zh: A_s为全部纵筋，取其抗压强度设计值，500级钢筋取400MPa。声明为构造钢筋的不计。
  en: A_s is all the vertical bars at their compressive design strength, 400 MPa for the 500 grades. Bars declared non-structural count for nothing.
E21:
  clause: 6.1.2
  confidence: likely
  zh: 稳定按弱轴和楼盖间的全高计算。非一字形墙按整体弱主轴验算，各墙肢再按一字形验算；只有后者不满足时没有答案。
  en: Buckling is about the weak axis, over the full height between floors. A flanged wall is checked about its least principal axis and limb by limb; if only a limb fails, there is no answer.
E22:
  clause: 6.1.2
  confidence: likely
  zh: 稳定系数的上下限取正文的0.14和0.2；按条文说明的0.13和0.18不满足时给出提示。
  en: The stability factor is bounded by the text's 0.14 and 0.2. A wall that would fail with the commentary's 0.13 and 0.18 draws a caution.
E23:
  clause: 6.1.2
  confidence: likely
  zh: 平面内稳定只见于条文说明，仅作建议。采用GB 50017的b曲线，计算长度由设计给出。
  en: In-plane stability is only in the commentary, so it is advisory. It uses curve b of GB 50017 and the design's effective length.
E24:
  clause: 6.1.3
  confidence: certain
  zh: 受压区高度由每个组合的轴力平衡解出，不大于墙肢长度；型钢应力不超过其强度。受拉端由弯矩符号决定，两端不同且弯矩小于附加偏心的作用时两端都验算。受压端过强而无解时，其压力只计到与受拉端相等，该估算只能证明满足。纵筋不计。
  en: The depth x is solved from each combination's axial equilibrium, up to the limb's length, and the steel's stress stays within its strength. The moment's sign picks the tension end; with unequal ends and a moment below N e_a both are checked. Where a heavy compressed end leaves no root, it counts for no more than the tension end, which can only prove a pass. Bars add nothing.
E25:
  clause: 6.1.3
  confidence: certain
  zh: 大偏心时受拉端型钢的应力取其自身强度f_a；原文的f_p是墙身腹板的强度。
  en: At large eccentricity the tension section is at its own strength f_a. The printed f_p belongs to the web plate.
E26:
  clause: 6.1.3
  confidence: likely
  zh: h_wp即h_pw。端部型钢指整个H形截面，合力点在其中心；墙身腹板为两端型钢之间的部分。
  en: h_wp is h_pw. The end steel is the whole H section, acting at its centre, and the web plate is what lies between the two.
E27:
  clause: 6.1.3
  confidence: likely
  zh: 受压区很浅时，公式给出的腹板拉力超过其屈服力，故加以限制。简化公式可能偏高，弯矩超过M_u的85%或x<2a_a′时给出提示。
  en: For a shallow compression zone the formulas give the web plate more than its yield force, so they are bounded. They can still be high, so a moment above 85 % of M_u, or x below 2 a_a', draws a caution.
E28:
  clause: 6.1.8
  confidence: open
  zh: 规程没有受拉墙肢的受弯和受剪承载力公式，只有受剪截面限值仍适用。小偏心受拉指轴力位于两端型钢之间。
  en: The standard has no bending or shear resistance for a limb in tension; only the limit on the section still holds. Small eccentric tension means that the force lies between the end sections.
E29:
  clause: 6.1.4
  confidence: open
  zh: 任何截面中长厚比大于4的墙肢均按一字形墙验算。没有这种墙肢的墙不满足6.2.2；长墙肢旁的短墙肢和角部腹板交审查人判断。
  en: In any shape, a limb longer than 4 thicknesses is checked as a straight wall. A wall with none fails 6.2.2. A short limb beside a long one, and the web in a corner, are for the reviewer.
E30:
  clause: 6.1.5
  confidence: likely
  zh: 各式中的λ均为限制在1.5～2.2的剪跨比，由同一组合增大前的内力算出；与2.5比较时用未加限制的值。剪力需求取增大后的值。墙底截面的结论取决于0.5h_w0处的弯矩时，要求给出该弯矩。
  en: Lambda everywhere is the shear span ratio bounded to 1.5 and 2.2, from one combination's unamplified forces. The test against 2.5 uses it unbounded. The demand is the amplified shear. At the foot, the moment 0.5 h_w0 higher is asked for where the verdict turns on it.
E31:
  clause: 6.1.6
  confidence: certain
  zh: 计入抗剪的轴压力以0.2f_c·b_w·h_w为上限（原文误作“>”），不乘γ0或γRE。
  en: The axial force that helps in shear is capped at 0.2 f_c b_w h_w, where the text misprints a greater-than sign. It takes neither gamma.
E32:
  clause: 6.1.10
  confidence: likely
  zh: 6.1.9和6.1.10的系数不同时使用，6.1.8的1.25与它们连乘。只作用于地震组合的弯矩和剪力。
  en: The factors of 6.1.9 and 6.1.10 exclude each other, and the 1.25 of 6.1.8 multiplies either. They act only on seismic moments and shears.
E33:
  clause: 6.1.11
  confidence: likely
  zh: 限值按正文的表取，不按条文说明提高。轴力为乘过分项系数的重力荷载效应，不含地震。
  en: The limits are the table's, not raised as the commentary hints. The force is factored gravity with no earthquake.
E34:
  clause: 6.2.2
  confidence: open
  zh: 墙厚须同时满足层高和无支长度的1/30；无支长度不小于墙肢长度扣除其平面外支承。未列出的截面形式最小厚度取170mm。
  en: The thickness must reach 1/30 of both the storey height and the unsupported length, which is no less than the limb less its supports. Shapes that are not listed need 170 mm.
E35:
  clause: 6.2.4
  confidence: likely
  zh: 表头错位已复原，h_c即h_e，自墙端量起。所需长度超出端部型钢时，该段墙身的连杆和纵筋也按表控制。翼缘厚度限值适用于端部型钢的各翼缘。过短的翼墙和过小的端柱按暗柱对待。
  en: The shifted header is put back, and h_c is h_e, measured from the wall's end. Where the least length passes the end section, the links and bars of that stretch of web meet the table too. The thickness limit is for every flange of the end section. Too short a flange wall or too small an end column counts as a hidden column.
E36:
  clause: 6.2.4
  confidence: open
  zh: 体积配箍率公式是下限，λ_v没有单位。规程未定义核心体积，实配值由设计给出。
  en: The formula for the volumetric ratio is a minimum, and lambda_v has no unit. No core volume is defined, so the design gives the ratio provided.
E37:
  clause: 6.2.5
  confidence: likely
  zh: 表6.2.5的表头错位已复原，表中间距为中心距。钢板连杆按等面积折算直径。墙身连杆同时受6.2.7和6.2.9的限制。
  en: The shifted headers of table 6.2.5 are put back, and its spacings are centre to centre. A flat link counts as the bar of equal area. Links along the web obey both 6.2.7 and 6.2.9.
E38:
  clause: 6.2.9
  confidence: likely
  zh: 符号表中的ε_k不进入公式。焊缝验算用连杆的实配面积，一端焊缝的承载力由设计按GB 50017给出。
  en: The listed epsilon_k has no place in the formula. The weld is sized for the link's actual area, and the design gives the resistance of one end's weld by GB 50017.
E39:
  clause: 6.2.12
  confidence: likely
  zh: 每个区格按自身净宽判断：大于300mm设栓钉，大于600mm设拉结筋。栓钉直径是下限。
  en: Each panel is judged by its own clear width, with studs above 300 mm and ties above 600 mm. The stud diameters are least values.
E40:
  clause: 7.2.3
  confidence: likely
  zh: 厚度差恰为4mm时不必放坡，宽度变化均须放坡。套管恰好厚2mm即满足。
  en: A step of exactly 4 mm needs no taper, and any change of width does. A sleeve exactly 2 mm thicker is enough.
E41:
  clause: 7.3.7
  confidence: likely
  zh: 规程没有节点承载力公式，由设计按国家标准算出后与需求比较，γRE取0.75。极限承载力按GB 50011第8.2.8条计入连接系数。
  en: The standard has no formulas for joints, so the design's resistances by the national codes are compared with the demands, with gamma_RE = 0.75. Ultimate resistance includes the connection factor of GB 50011 8.2.8.
E42:
  clause: 7.4.2
  confidence: certain
  zh: 150mm指墙端翼缘外表面以外，100mm指墙面方向翼缘边以外。
  en: The 150 mm lies beyond the end flange's outer face, and the 100 mm beyond the flange tips on the wall's faces.
E43:
  clause: 7.6.5
  confidence: open
  zh: 7.6.5用于管线孔，整个孔须在区格中间1/3内。9.2.4用于浇筑孔，间距为中心距，受力验算不免除，超过条文说明的孔径时给出提示。
  en: 7.6.5 is for service holes, which lie wholly in the middle third. 9.2.4 is for casting holes, spaced centre to centre; their strength check stays, and sizes above the commentary's draw a caution.
E44:
  clause: 8.1.7
  confidence: likely
  zh: 室外适用性对两类涂料都要核实，原文很可能写错了类型。两个耐火极限界限均不含等号。
  en: Both kinds of coating must suit the outdoors, as the text probably names the wrong one. Both thresholds of rating are strict.
E45:
  clause: 9.3.6
  confidence: certain
  zh: “不易”是“不宜”的笔误。
  en: The text has a homophone of 'should not', and that is meant.
E46:
  clause: 10.1.5
  confidence: likely
  zh: 钢结构项目（含表10.3.8）的最大偏差按较严的GB 50205取1.2倍，混凝土项目和表10.2.6取1.5倍。超差的测点只作提示，检验批的结论由本条给出。
  en: The worst point may reach 1.2 tolerances for steel work and table 10.3.8, by the stricter GB 50205, and 1.5 for concrete and table 10.2.6. A point out of tolerance is only an advisory; this clause judges the lot.
E47:
  clause: 10.2.6
  confidence: certain
  zh: 插筋外露长度的“±10，-5”应为+10、-5。
  en: The tolerance on a starter bar's projection is +10 and -5; the text misprints a plus-minus sign.
E48:
  clause: 10.3.8
  confidence: likely
  zh: 垂直度中的H是所安装构件的高度，不是房屋高度。
  en: H in the tolerance on plumb is the height of the erected piece, not of the building.
E49:
  clause: A.2.2
  confidence: certain
  zh: 附录有几处符号笔误（d_c、ε_cu、σ_b），不影响任何结论。
  en: The appendix misprints d_c, epsilon_cu and sigma_b. No verdict depends on them.
E50:
  clause: 6.1.2
  confidence: likely
  zh: 每个受压组合无论弯矩大小都验算6.1.1和6.1.2。规程不验算平面外弯矩：较小的交审查人，超过平面外塑性弯矩10%的没有答案。
  en: Every combination in compression is checked by 6.1.1 and 6.1.2, whatever its moment. No formula has an out-of-plane moment, so a small one is for the reviewer, and one above 10 % of the plastic moment about that axis has no answer.
R1:
  clause: 6.1.2
  confidence: open
  zh: 计算整片墙的刚度时，与其他墙肢重叠的端部只计一半，使角部不被重复计算。
  en: In the stiffness of a whole wall, an end that overlaps another limb counts half, so that a corner is not counted twice.
R2:
  clause: 7.3.9
  confidence: open
  zh: “等强”按连接板全截面受拉计算，角焊缝取较弱母材所配的最低焊条。
  en: Equal strength means the plate's full tensile resistance, with the weakest electrode that matches the weaker steel.
R3:
  clause: 7.6.5
  confidence: open
  zh: 在通过孔心的水平截面上比较轴向承载力：补强件应补足被切除的腹板和混凝土。
  en: Resistance is compared axially, on the level through the hole's centre, where the reinforcement makes up for the web and concrete cut away.
R4:
  clause: 6.1.3
  confidence: likely
  zh: 两端型钢不等时，抗力中心偏向较强的一端。轴力作用点扣除附加偏心距后未越过该中心的，再按较弱一端受压验算。
  en: With unequal ends the centre of resistance lies towards the stronger one. A load that stops short of it, the accidental eccentricity taken off, is checked again with the weaker end compressed.
R5:
  clause: 4.1.2
  confidence: open
  zh: 高层建筑的扭转位移比按JGJ 3第3.4.5条不应大于1.5。层间位移角不超过限值的40%时可放宽到1.6，该限值取本规程的1/450。
  en: In a tall building JGJ 3 3.4.5 makes a torsional ratio of 1.5 a shall. It allows 1.6 where the drift is within 40 % of its limit, taken as this standard's 1/450.
R6:
  clause: 6.2.2
  confidence: likely
  zh: 按表6.2.4注1，长度不足3倍厚度的墙肢不算翼墙；只剩一个墙肢的墙按一字形墙对待。
  en: By note 1 to table 6.2.4 a limb shorter than 3 thicknesses is no flange, and a wall that is left with one limb counts as straight.
R7:
  clause: 7.3.8
  confidence: likely
  zh: 加劲肋与梁翼缘的钢材按同一厚度下的强度设计值比较，同牌号而较厚的加劲肋仍然满足。
  en: The steels of stiffener and flange are compared by their design strengths at one thickness, so a thicker stiffener of the flange's own grade passes.
R8:
  clause: 4.2.11
  confidence: likely
  zh: 按本条条文说明，转换层和大开洞楼层的“现浇楼板”包括钢筋桁架楼承板和现浇组合楼板。
  en: By the clause's commentary, a cast-in-place slab at a transfer floor or large opening may be cast on truss deck or profiled deck.
R9:
  clause: 4.2.16
  confidence: likely
  zh: 与4.2.14第3款相同，各剪力取满足5.2.5最小地震剪力之后的值。
  en: As in item 3 of 4.2.14, the shears are those that already meet the least storey shear of 5.2.5.
R10:
  clause: 8.1.1
  confidence: likely
  zh: 耐火等级按GB 50016第5.1.3条核对：住宅高于27m、其他建筑高于24m时不低于二级，分别高于54m、50m时为一级。仅按高度分类；住宅按其附录A最多可扣除3.7m。
  en: The fire class is held to GB 50016 5.1.3. Housing above 27 m and other buildings above 24 m need class 2, and above 54 m and 50 m class 1. Only height is considered, and by appendix A housing may leave out up to 3.7 m.
