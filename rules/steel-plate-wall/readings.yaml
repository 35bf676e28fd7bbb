# Corrections of misprints and fillings of gaps. They are model-labelled; the editors of the standard have not confirmed them.
E1:
  clause: 3.1.3
  confidence: likely
  zh: "表3.1.3中框架-组合墙一行为空，按与上一行合并取200 m和160 m。7度（0.15g）、8度（0.30g）、9度及8度的甲类建筑，各表均无规定，不予通过。"
  en: "The row of frames with composite walls is blank in table 3.1.3; it shares the 200 m and 160 m above it. The tables have nothing for 7 (0.15g), 8 (0.30g), 9, or category A at 8, and these never pass."
E2:
  clause: 3.1.6
  confidence: likely
  zh: "6度且不高于50 m时没有抗震等级，后续各表按四级取值；一级超出本规程。甲、乙类的等级由设计给出。注2的降低仅在设计声明时采用。组合墙结构按 GB 55002 表5.4.1可能更严。"
  en: "Intensity 6 up to 50 m has no grade, and takes the grade 4 entries of later tables; grade 1 is outside the standard. Categories A and B give their own grade. Note 2 relaxes a grade only where the design says so. Table 5.4.1 of GB 55002 may be stricter for composite walls."
E3:
  clause: 3.2.2
  confidence: likely
  zh: "GB 50017 没有Q355：强度设计值按Q345，屈服强度按 GB/T 1591-2018，εk按牌号中的数值。冷弯构件按 GB 50018，成型方式由设计给出。"
  en: "GB 50017 has no Q355: it takes the design strengths of Q345, the yield of GB/T 1591-2018, and eps_k from the number in its name. Cold-formed parts take GB 50018; the design gives the forming route."
E4:
  clause: 3.4.1
  confidence: certain
  zh: "表3.4.1错行。钢板墙体系均为1/250；组合墙体系在风荷载下住宅1/400、其他1/300，多遇地震下住宅1/300、其他1/250。"
  en: "Table 3.4.1 is out of line. Plate-wall systems take 1/250 throughout. Composite ones take 1/400 (homes) or 1/300 in wind, and 1/300 (homes) or 1/250 in the frequent earthquake."
E5:
  clause: 3.4.2
  confidence: likely
  zh: "条文只列7度III、IV类场地的乙类建筑；参照 GB 50011，8度的乙类建筑也宜作弹塑性验算。"
  en: "The clause lists category B only at intensity 7 on soft sites. As in GB 50011, the check is advised for category B at intensity 8 too."
E6:
  clause: 3.5.1
  confidence: likely
  zh: "输入的内力不含γ，代入任何公式前乘一次。钢板墙的γRE在强度验算取0.75、稳定验算取0.80，竖向地震为主的组合取1.0。由构件自身承载力推得的作用不乘γ。"
  en: "Input forces exclude gamma, which is applied once before any formula. Plate walls take gamma_RE of 0.75 for strength and 0.80 for stability; any combination that the vertical earthquake leads takes 1.0. Demands that follow from a member's own strength take none."
E7:
  clause: 3.5.2
  confidence: certain
  zh: "组合墙的γRE按本规程取0.8判定；强制性的 GB 55002 为0.85，仅按0.85不满足时另列一项违反。"
  en: "Composite walls are judged with the printed gamma_RE of 0.8. The mandatory GB 55002 gives 0.85; where only that fails, a second finding says so."
E8:
  clause: 3.6.5
  confidence: certain
  zh: "刚度、高度和重力荷载换算到同一单位制，重力荷载取设计值。刚重比与屈曲因子满足其一即可。"
  en: "Stiffness, height and load are put in one system of units, with factored gravity loads. Either the stiffness rule or the buckling factor suffices."
E9:
  clause: 3.6.9
  confidence: certain
  zh: "缺图。a取平直段平均宽度，b取过渡段投影宽度，c取波形全高，d取过渡段斜长；x沿棱线。"
  en: "The figure is missing. a is the mean flat, b the projected slope, c the full depth and d the sloping length; x runs along the folds."
E10:
  clause: 4.2.7
  confidence: certain
  zh: "以等式印出的刚度、套管尺寸和端板厚度，均按最小值理解。"
  en: "Stiffnesses, sleeve sizes and end-plate thicknesses printed as equalities are least values."
E11:
  clause: 4.2.2
  confidence: likely
  zh: "设加劲肋时，4.2.2及4.2.7至4.2.9用区格净尺寸。梁的刚度按两侧较厚的墙板，边柱的厚度差取全厚，邻墙仅由钢梁锚固时也取全厚。梁两侧的墙各按自己的拉力场作用；有自由边的墙不形成完全拉力场。柱刚度不足不算违反，墙改按4.2.8验算。边框构件的强度另按 GB 50017 验算。"
  en: "Where stiffeners divide a wall, 4.2.2 and 4.2.7 to 4.2.9 use the clear sub-panel. A beam answers to the thicker of its walls, and a column to the full thickness unless a full field pulls on its other side. Each wall pulls on a beam with its own field, and a wall with a free edge has no full field. A flexible column is no violation, but sends the wall to 4.2.8. GB 50017 covers the strength of the frame."
E12:
  clause: 4.2.5
  confidence: certain
  zh: "符号说明最后一行的b_e应为b_c；c量至较近的柱边。"
  en: "The last line of the notation defines b_c, not b_e. c runs to the nearer edge of the column."
E13:
  clause: 4.2.8
  confidence: likely
  zh: "式（4.2.8-8）末尾的h_f读作h乘f，上下墙各用自己的高度、厚度和稳定系数；没有墙的一侧不计。"
  en: "The h_f that ends formula 4.2.8-8 is h times f. Each wall uses its own height, thickness and buckling factor, and an absent wall adds nothing."
E14:
  clause: 4.2.9
  confidence: likely
  zh: "按条文说明，加劲肋连同两侧各15εk倍板厚的墙板按b类曲线验算。4.2.10的τc取φτp·fv，而非弹性屈曲应力。"
  en: "As in the commentary, a stiffener acts with 15 eps_k thicknesses of plate on each side, on curve b. In 4.2.10 tau_c is phi_taup f_v, not an elastic stress."
E15:
  clause: 4.2.11
  confidence: likely
  zh: "先按第1款判断；更大的孔宜设套管，套管须同时满足两式；超过短边1/4的孔不予通过。"
  en: "Item 1 comes first. A larger hole should have a sleeve, which must meet both lines of the formula. A hole above a quarter of the shorter side does not pass."
E16:
  clause: 4.3.1
  confidence: certain
  zh: "式（4.3.1-1）的不等号印反，应为剪力不大于承载力；0.58f照原文。"
  en: "The inequality of formula 4.3.1-1 is reversed: the shear may not exceed the resistance. 0.58 f stands as printed."
E17:
  clause: 4.3.1
  confidence: certain
  zh: "J_s即H_s；波幅a取波峰至波谷的全高。平直板段的局部屈曲本规程未验算，交审查人判断。"
  en: "J_s is H_s, and the amplitude a is the full depth from crest to trough. The standard does not check local buckling of the flats, which is left to the reviewer."
E18:
  clause: 4.3.2
  confidence: open
  zh: "门槛刚度比的拟合式可能为负。只有门槛为正且得到满足时才计入加劲肋，否则按全宽验算；门槛不为正时，刚度要求交审查人判断。"
  en: "The fitted threshold can be negative. Stiffeners count only where it is positive and met; otherwise the whole width is checked. A threshold that is not positive is left to the reviewer."
E19:
  clause: 4.3.4
  confidence: likely
  zh: "V_b是钢梁的受剪承载力，I_s是一根竖向边框构件的平面外惯性矩。V_b和该构件的轴向承载力由设计给出。"
  en: "V_b is the beam's shear resistance, and I_s the out-of-plane second moment of one edge member. The design gives V_b and that member's axial resistance."
E20:
  clause: 4.4.1
  confidence: open
  zh: "式（4.4.1）用屈服强度并乘展开系数，会超过塑性剪力。改用与式（4.3.1-1）相同的0.58φ·a_s·t_p·f，仅在求稳定系数时对调高宽。"
  en: "Formula 4.4.1, with the yield strength and the developed length, would exceed the plastic shear. It is read as 0.58 phi a_s t_p f, like formula 4.3.1-1; height and width swap only within phi."
E21:
  clause: 4.4.2
  confidence: open
  zh: "临界力照原文（两种可能中的较低者），β按高宽对调计算。有弯矩时轴力取N+6M/a_s，并要求不大于N_u。全截面受拉时本条不适用；受拉边的应力均按f验算。"
  en: "The critical load stands as printed, the lower of two candidates, with height and width swapped in beta. A moment adds 6M/a_s to N, which may not exceed N_u. The clause does not apply where no part of the wall is compressed, and any tensile edge stress is checked against f."
E22:
  clause: 4.4.3
  confidence: certain
  zh: "式（4.4.3-3）的根式误入分母，应乘在h_s/2π之后，才是无量纲量。"
  en: "The root of formula 4.4.3-3 has slipped into the denominator. It multiplies h_s/(2 pi), which alone gives a pure number."
E23:
  clause: 5.2.2
  confidence: likely
  zh: "区格剪切稳定系数不大于1。第5章中未加劲板的稳定系数不计嵌固（取1.0），两者之差不小于0。"
  en: "The sub-panel's shear factor is at most 1. In chapter 5 the plain plate has no edge restraint, and the difference of the two factors is at least 0."
E24:
  clause: 5.2.2
  confidence: likely
  zh: "GB 50017 没有e类曲线；双侧开口加劲肋按c类。"
  en: "GB 50017 has no curve e. Open stiffeners on both faces take curve c."
E25:
  clause: 5.2.2
  confidence: likely
  zh: "式（5.2.2-12）的两个分支印反，δ的公式也有误，故不用δ：宽高比不大于1时取4χ，否则取4χ与简支板值的较大者。式（5.2.2-51）以1.5为界同样处理。"
  en: "The branches of formula 5.2.2-12 are swapped and delta is damaged, so delta is not used. Up to an aspect ratio of 1, k is 4 chi; beyond it, the larger of that and the simply supported value. Formula 5.2.2-51 is treated alike, about 1.5."
E26:
  clause: 5.2.2
  confidence: likely
  zh: "缺图。区格取净宽，A_s仅为加劲肋；压杆截面按中线计算，含有效宽度内的墙板，计算长度取h_s。竖向应力按均摊加劲肋后的厚度，剪应力按实际板厚。"
  en: "The figure is missing. Sub-panels have their clear width and A_s is the stiffener alone. The strut, by centre lines, includes its effective plate and is h_s long. Vertical stresses use the thickness with the stiffeners spread in; shear uses the real plate."
E27:
  clause: 5.2.2
  confidence: likely
  zh: "未定义的σ0,e和kσ0按四边简支的整块未加劲板计算。加劲肋惯性矩可以超过门槛值。"
  en: "The undefined sigma_0,e and k_sigma0 are those of the whole plain wall, simply supported. The stiffener may exceed its threshold."
E28:
  clause: 5.2.2
  confidence: likely
  zh: "式（5.2.2-22）断成两行且根号范围有误，按式（5.2.2-40）的根式复原。ξ不小于1；板式屈曲的权重不大于1，也不大于高宽比，后者为偏安全的补充。"
  en: "Formula 5.2.2-22 is broken over two lines; its root is restored from formula 5.2.2-40. xi is at least 1. The weight of plate action is at most 1 and, as a safe addition, at most the wall's height over width."
E29:
  clause: 5.2.2
  confidence: likely
  zh: "式（5.2.2-25）右端应为ρc,v·f。0.7倍的限制用于每个组合，计入γ0而不计γRE。"
  en: "The right side of formula 5.2.2-25 is rho_c,v times f. The limit of 0.7 holds in every combination, with gamma_0 but without gamma_RE."
E30:
  clause: 5.2.2
  confidence: likely
  zh: "式（5.2.2-40）缺左端，按式（5.2.2-22）的形式插值。β1、β2按 GB 50017 第8.4.2条由各区格的应力梯度求得。第一道加劲肋不受压时不予通过。"
  en: "Formula 5.2.2-40 has lost its left side, and interpolates like formula 5.2.2-22. beta_1 and beta_2 follow clause 8.4.2 of GB 50017, by each sub-panel's gradient. If the first stiffener is not compressed the wall does not pass."
E31:
  clause: 5.2.2
  confidence: open
  zh: "式（5.2.2-32）至（5.2.2-39）未被引用，按式（5.2.2-17）的形式组成第二个屈曲应力，与式（5.2.2-31）取较小者；式（5.2.2-38）末项取三次方。仅靠屈曲后强度通过时给出提示。"
  en: "Formulas 5.2.2-32 to 39 feed nothing. They make a second buckling stress like formula 5.2.2-17, and the lesser of it and formula 5.2.2-31 is used; formula 5.2.2-38 ends in a cube. A pass that needs post-buckling strength carries a caution."
E32:
  clause: 5.2.2
  confidence: likely
  zh: "式（5.2.2-43）的χsv和式（5.2.2-49）的χst均取有效压杆的稳定系数，面积取有效面积。分母不为正即不满足，有效惯性矩不小于0。"
  en: "chi_sv in formula 5.2.2-43 and chi_st in formula 5.2.2-49 are both the effective strut's stability factor, and the area is its effective area. A denominator that is not positive fails; the reduced second moment is at least 0."
E33:
  clause: 5.2.2
  confidence: certain
  zh: "式（5.2.2-44）的两个系数按式（5.2.2-45）和（5.2.2-47）取值，验算受压最大的区格。"
  en: "The two factors of formula 5.2.2-44 are those of formulas 5.2.2-45 and 47. The most compressed sub-panel is checked."
E34:
  clause: 5.2.3
  confidence: certain
  zh: "式（5.2.3-1）量纲不符：板厚应为一次方，ρc与h应合为ρc,h。"
  en: "Formula 5.2.3-1 has the wrong dimension: the thickness is to the first power, and rho_c h is the one symbol rho_c,h."
E35:
  clause: 5.2.3
  confidence: likely
  zh: "ρh即ρsp且不大于1，σcr,e即σcr,c，φ是计算长度系数，ξ限于1至4。区格高大于宽时屈曲系数取4。梁的扭转常数由设计给出，取0偏于安全。"
  en: "rho_h is rho_sp, at most 1; sigma_cr,e is sigma_cr,c; phi is an effective length factor; xi is held between 1 and 4. A sub-panel taller than wide has k = 4. The design gives the beam's torsion constant, and 0 is safe."
E36:
  clause: 5.2.3
  confidence: open
  zh: "水平加劲区格的相关式中，受压系数用ρc,h，弯曲项不计扭转约束。式（5.2.3-25）只规定两边应力的次序。剪力超过未加劲板的承载力时，式（5.2.3-22）以加劲肋达到门槛为前提。"
  en: "Between horizontal stiffeners the interaction uses rho_c,h in compression, and no torsional restraint in bending. Formula 5.2.3-25 only orders the edge stresses. Above the plain plate's shear strength, formula 5.2.3-22 counts only if the stiffeners reach their threshold."
E37:
  clause: 5.2.4
  confidence: certain
  zh: "式（5.2.4-2）的“2·4”应为2.4，分母漏了a_y。"
  en: "The \"2·4\" of formula 5.2.4-2 is 2.4, and its denominator has lost a_y."
E38:
  clause: 5.2.4
  confidence: likely
  zh: "式（5.2.4-5）的刚度比倒置且应开四次方；照原文会使所需刚度小一至两个数量级。"
  en: "The ratio of rigidities in formula 5.2.4-5 is upside down and needs a fourth root. As printed, the stiffness asked would be ten to a hundred times too low."
E39:
  clause: 5.2.4
  confidence: likely
  zh: "缺图。一级板块为两道水平肋之间的整条，按5.2.2验算；二级板块为小区格。第5、6款的未加劲板取整层。水平肋不足时，可改为仅竖向加劲按全高验算。"
  en: "The figure is missing. A first-level panel is the strip between horizontal stiffeners, checked by 5.2.2; a second-level one is a sub-panel. In items 5 and 6 the plain plate is the whole wall. If the horizontal stiffeners fail, the wall may be described again with vertical ones only."
E40:
  clause: 6.2.1
  confidence: likely
  zh: "式（6.2.1）漏了加劲肋道数的系数1+cos(π/(n+1))，按条文说明补入；宽高比取区格宽度比肋间距。"
  en: "Formula 6.2.1 has lost the factor 1 + cos(pi/(n + 1)) that its commentary implies. The aspect ratio is the sub-panel's width over the stiffener spacing."
E41:
  clause: 6.2.3
  confidence: likely
  zh: "N_em即N_cm；N_cm不大于N_cmax时不满足，而不是得到负弯矩。A_s只计一块板的外层竖向钢筋。式（6.2.3）为负表示不需计算配筋。"
  en: "N_em is N_cm. If it does not exceed N_cmax the panel fails, rather than having a negative moment. A_s is the outer vertical steel of one panel. A negative formula 6.2.3 asks for no steel."
E42:
  clause: 6.2.4
  confidence: open
  zh: "条文只给出弯矩。承载力取加劲肋的弹性截面模量乘强度设计值；截面模量可由设计给出，否则按截面尺寸计算。"
  en: "The clause gives moments only. The resistance is the stiffener's elastic modulus times its design strength; the design may give the modulus, which otherwise follows from the sizes."
E43:
  clause: 7.1.4
  confidence: likely
  zh: "t为壁板厚度；菱形排列的行距指相邻错开的两行，每根拉结筋的分担面积加倍。拉结筋按强度设计值验算。"
  en: "t is the face plate. In a diamond pattern the row spacing is between adjacent staggered rows, so each tie serves twice the area. Ties take their design strength."
E44:
  clause: 7.2.1
  confidence: likely
  zh: "毛截面用f、净截面用0.7f_u，两者都验算；孔的面积沿墙长均摊扣除。拉弯用净截面和f。7.2.5也用于点状拉结墙。"
  en: "Both the gross section with f and the net one with 0.7 f_u are checked, the holes being spread along the limb. Tension uses the net section with f. 7.2.5 covers tied walls too."
E45:
  clause: 7.2.2
  confidence: open
  zh: "式（7.2.2-2）的4t_s按平衡应为4t'_s1。作为抗力时照原文（偏低），作为墙脚的作用时用4t'_s1。端部加强的墙按条文说明作塑性截面分析。"
  en: "Equilibrium needs 4 t'_s1 where formula 7.2.2-2 has 4 t_s. A resistance uses the printed, lower form; the demand on a base uses the other. Strengthened ends take the plastic analysis of the commentary."
E46:
  clause: 7.2.3
  confidence: certain
  zh: "式（7.2.3-1）和（7.3.1-1）的第二项漏了括号，按式（7.3.8-1）复原。轴力较小时反而更不利，须验算轴压力最小的组合。"
  en: "The second term of formulas 7.2.3-1 and 7.3.1-1 has lost its brackets, restored from formula 7.3.8-1. Less compression can be worse, so those combinations must be listed too."
E47:
  clause: 7.3.1
  confidence: likely
  zh: "式（7.3.1-3）和7.3.2用正则化长细比；式（7.3.1-4）和7.4.4用普通长细比，7.4.4取两个方向的较大者。"
  en: "Formula 7.3.1-3 and clause 7.3.2 use the normalised slenderness. Formula 7.3.1-4 and clause 7.4.4 use the ordinary one, the latter in the worse direction."
E48:
  clause: 7.3.1
  confidence: likely
  zh: "式（7.3.1-3）与（7.3.8-3）形式相近而系数不同，各照原文。"
  en: "Formulas 7.3.1-3 and 7.3.8-3 look alike but differ. Each stands as printed."
E49:
  clause: 7.3.4
  confidence: certain
  zh: "式（7.3.4-2）第一项的A_s应为A_c；f_ck按 GB/T 50010。"
  en: "The first A_s of formula 7.3.4-2 is A_c. f_ck comes from GB/T 50010."
E50:
  clause: 7.3.5
  confidence: likely
  zh: "N_cr为单位宽度的力。宽度取翼缘外伸或腹板长度，不小于墙肢扣除支承后的净宽；未给出时取全长，但不据此判为不满足。表7.3.5只决定是否验算7.3.8。满足7.4.1的边才算支承边。"
  en: "N_cr is a force for each unit of width. The width is the outstand or the web, and no less than the supports leave; if it is not given, the whole length may prove a pass but not a failure. Table 7.3.5 only decides whether 7.3.8 is checked. An edge is supported only if it meets 7.4.1."
E51:
  clause: 7.3.7
  confidence: certain
  zh: "式（7.3.7-2）只含一个半波，对高墙偏大；高宽比不超过使该式最小的值。"
  en: "Formula 7.3.7-2 allows one half-wave and overrates a tall limb. The aspect ratio is held to that which makes it least."
E52:
  clause: 7.3.7
  confidence: likely
  zh: "D_x中的分隔板项照原文保留，虽然条文说明称不计分隔板。"
  en: "The diaphragm term of D_x stands as printed, though the commentary says that diaphragms are ignored."
E53:
  clause: 7.4.2
  confidence: open
  zh: "轴压比不乘γ，表7.4.2用于两种组合墙。表7.4.3不插值；轴压比超过0.6时，系数大于0.45为不满足，否则交审查人判断。"
  en: "The axial ratio has no gamma, and table 7.4.2 covers both kinds of wall. Table 7.4.3 is not interpolated. Above a ratio of 0.6, a share over 0.45 fails and a lower one is left to the reviewer."
E54:
  clause: 7.4.5
  confidence: likely
  zh: "表7.4.5按单元格次序复原。自每个自由端起的第一腔不论有无螺栓均按第一行；宽度取分隔板中到中。"
  en: "Table 7.4.5 is restored from the order of its cells. The first chamber from each free end takes the first row, bolted or not. Widths run centre to centre."
E55:
  clause: 7.4.6
  confidence: likely
  zh: "式（7.4.6）和（7.4.7-1）的1.5是以MPa计的挤压力。桁架腹杆按强度设计值。"
  en: "The 1.5 of formulas 7.4.6 and 7.4.7-1 is a pressure in MPa. Truss bars take their design strength."
E56:
  clause: 7.4.8
  confidence: likely
  zh: "分隔板恰为16 mm时宜用坡口焊。熔深同时满足0.7t和3 mm，并作为焊缝计算高度。拼接高度不超过1.3 m和净高的一半。"
  en: "A diaphragm of just 16 mm should have a groove weld. Penetration meets both 0.7 t and 3 mm, and is the throat. A splice is at most 1.3 m, and half the clear height, above the floor."
E57:
  clause: 8.3.3
  confidence: likely
  zh: "式（8.3.3）的t_s是横隔板厚度。C为一侧的台阶：居中时取墙厚差的一半，一侧对齐时取全部。"
  en: "t_s in formula 8.3.3 is the splice plate. C is the step in one face: half the difference if centred, and all of it if one face is flush."
E58:
  clause: 8.4.1
  confidence: likely
  zh: "表8.4.1的横线只免去极限受弯验算。轴力取地震组合值和0分别验算。墙的塑性弯矩由式（7.2.3-1）按强度标准值反解。"
  en: "The dash of table 8.4.1 waives only the ultimate moment. Both the seismic axial force and none are checked. The wall's plastic moment solves formula 7.2.3-1 at characteristic strengths."
E59:
  clause: 8.4.3
  confidence: likely
  zh: "a_n即α_v，不大于0.7；α_b不大于1；扣除压力后的剪力和弯矩不小于0。地震组合γ取1.0，比值在0.8至1之间时提示 GB 50010 更严。"
  en: "a_n is alpha_v, at most 0.7; alpha_b is at most 1; shear and moment net of compression are at least 0. Seismic combinations take a gamma of 1.0, with a caution between 0.8 and 1, where GB 50010 is stricter."
E60:
  clause: 8.4.3
  confidence: likely
  zh: "第2至4款无公式：混凝土在有效宽度内均匀受压，各排锚筋和型钢达到强度，由轴力平衡求中和轴，对底板中心取矩。此法与第6款都须满足。"
  en: "Items 2 to 4 have no formula. Concrete bears evenly over the effective width, every bar and end section is at full strength, axial balance gives the neutral axis, and moments are about mid-length. Item 6 applies as well."
E61:
  clause: 8.4.4
  confidence: likely
  zh: "焊脚8至10 mm与不小于0.5d在直径大于20 mm时矛盾；10 mm的上限只用于20 mm及以下。"
  en: "A leg of 8 to 10 mm cannot be half of a bar above 20 mm. The 10 mm bound holds only up to that size."
E62:
  clause: 8.5.3
  confidence: likely
  zh: "第二个N_f应为N_fp，“柱”指墙。条文无承载力公式：两块贴板共同受力，每块两条侧焊缝，与墙另有一条端焊缝；极限状态用f_u和0.58f_u。第5款及其他焊缝布置的承载力由设计给出；已给出焊脚尺寸和焊缝长度时，不超过按其算得的值。"
  en: "The second N_f is N_fp, and the column is the wall. The clause has no resistances: two plates share the force, each with two side welds and, on the wall, an end weld; ultimate values use f_u and 0.58 f_u. The design gives the resistances for item 5, or for another layout. Where it gives the leg and lengths of the welds, a stated resistance is held to what they give."
E63:
  clause: 8.5.4
  confidence: likely
  zh: "第1款应引用式（8.5.3-1）和（8.5.3-2）。锚筋只对一个翼缘求和，根号内为负时取0，腹板系数0.25照原文。"
  en: "Item 1 means formulas 8.5.3-1 and 2. The sum is over the bars at one flange, a negative radicand gives 0, and the web's 0.25 stands."
E64:
  clause: 8.5.5
  confidence: open
  zh: "剪切屈服强度取f_y/√3。V_b是力，须乘γ。计算宽度L因缺图由设计给出，不可取整条撕裂线。"
  en: "The shear yield stress is f_y over the root of 3. V_b is a force and takes gamma. The figure is missing, so the design gives L, which is not the whole tearing line."
E65:
  clause: 9.1.6
  confidence: likely
  zh: "两条排气孔位置的规定各照原文。10.4.2第8款指最上一节。涂层加厚20 μm及以上即满足9.2.9。"
  en: "Both rules on the place of vents stand as printed. Item 8 of 10.4.2 means the top lift. 20 µm or more of added paint meets 9.2.9."
E66:
  clause: 11.3.1
  confidence: likely
  zh: "各偏差表缺图且合并单元格错位，按单元格次序复原。错边在组装时和焊后各有限值。GB 50205 对一、二级焊缝错边（0.1t）和窄的三级焊缝余高（3.5 mm）更严。"
  en: "The tolerance tables have lost their sketches, and are restored from the order of their cells. Misalignment is limited both at assembly and after welding. GB 50205 is tighter on misalignment in classes 1 and 2 (0.1 t) and on narrow class 3 reinforcement (3.5 mm)."
E67:
  clause: 11.3.4
  confidence: likely
  zh: "板厚超过40 mm时t/4与10 mm矛盾，取10 mm。实测值可比设计值大0至4 mm。"
  en: "Above 40 mm, t/4 conflicts with 10 mm, which then governs. The measured leg may exceed the specified one by 0 to 4 mm."
E68:
  clause: 11.4.4
  confidence: open
  zh: "1/300只用于壁板薄于10 mm的组合墙，表中未列的情况按1/1000。"
  en: "1/300 is only for composite walls with plates under 10 mm. Cases that the table omits take 1/1000."
E69:
  clause: 11.4.5
  confidence: likely
  zh: "高度恰为60 m或100 m时按较低一档。按相对标高控制时，各节的三项数值由记录给出。"
  en: "A height of just 60 m or 100 m takes the lower band. For relative levels, the record gives the three values of each lift."
E70:
  clause: A.0.1
  confidence: likely
  zh: "式（A.0.1）未含3.6.8的剪切模量折减，另乘0.6或0.7。支撑连接梁柱轴线交点。剪切稳定系数由设计给出。"
  en: "Formula A.0.1 lacks the reduced shear modulus of 3.6.8, so it is multiplied by 0.6 or 0.7. The braces join the frame's centre-line nodes. The design gives the shear stability factor."
E71:
  clause: B.0.1
  confidence: likely
  zh: "附录B的公式有多处符号误印，没有判定依赖于它们；表B.0.1的强度不用于其他条文。"
  en: "Appendix B has several wrong symbols, and no verdict rests on it. The strengths of table B.0.1 are used nowhere else."
E72:
  clause: C.0.3
  confidence: certain
  zh: "θ10应为θIO。屈服变形由设计给出；一字形多腔墙无试验数据时可按条文说明取2倍和2.8倍。界限值归较轻一级。"
  en: "theta_10 is theta_IO. The design gives the deformation at yield; an untested straight wall with chambers may take 2 and 2.8 times it, as in the commentary. A boundary takes the lower grade."
E73:
  clause: 3.2.5
  confidence: certain
  zh: "条文说明中的钢与混凝土匹配、周期、肋高和肋距只是建议，不据以判定不满足。"
  en: "The commentary's figures on pairing steel with concrete, on the period, and on stiffener depth and spacing are advice, and fail nothing."
E74:
  clause: 5.2.2
  confidence: likely
  zh: "受压为正，弯矩和剪力取绝对值。5.2节没有受拉验算：整体受拉的组合按N=0判定，不满足即不满足，否则交审查人判断。"
  en: "Compression is positive, and moments and shears count by size. Section 5.2 has no tension check: such a combination fails if it fails with N = 0, and is otherwise left to the reviewer."
E75:
  clause: 7.3.1
  confidence: likely
  zh: "受拉墙肢只按7.2.4验算；受压墙肢7.2.3与7.3都验算。点状拉结墙一律按一字墙验算，有侧边支承而仅7.3.2不满足时交审查人判断。平面外弯矩无验算式，超过壁板塑性弯矩的1/10时不予通过。"
  en: "A limb in tension takes 7.2.4 alone, and one in compression both 7.2.3 and 7.3. Tied limbs are checked as straight; one with a supported edge that fails only 7.3.2 is left to the reviewer. No clause checks an out-of-plane moment: above a tenth of the faces' plastic moment it does not pass."
R1:
  clause: 4.2.7
  confidence: open
  zh: "条文未给出水平加劲肋的计算截面，参照4.2.9的条文说明计入两侧各15εk倍板厚，受压按b类曲线；波形板不计墙板。加劲肋钢材较弱时按较低的强度。"
  en: "No section is given for a horizontal stiffener. As for 4.2.9, it acts with 15 eps_k thicknesses of flat plate on each side, on curve b; a corrugated plate adds nothing. Where a stiffener's steel is the weaker, its strength is used."
R2:
  clause: 8.1.1
  confidence: likely
  zh: "“等强”按 GB 50017 的正面角焊缝计算：计算厚度0.7h_f，强度提高1.22倍，与所连板件或钢筋的受拉承载力比较。一、二级全熔透焊缝视为等强，部分熔透焊缝不是。"
  en: "Full strength is worked out as for an end fillet in GB 50017, with a throat of 0.7 legs and a gain of 1.22, against the plate or bar in tension. A full-penetration weld of class 1 or 2 has it, and a partial one does not."
R3:
  clause: 7.1.6
  confidence: likely
  zh: "“层高或无支长度”取两者的较小值；无支长度不小于支承所留的净宽。没有翼墙又未给出无支长度的墙肢和一字形墙按层高，穿层墙按支承点间距。"
  en: "Of storey height and unsupported length the lesser counts, and that length is no less than the supports leave. A limb with neither a flange nor such a length, and a straight wall, take the height, or the distance between supports if that is greater."
R4:
  clause: 7.4.8
  confidence: likely
  zh: "取较小一侧承载力最大的那条焊缝。至反弯点的距离未给出时取本层及以上两层的层高之和，不足三层时以最上一层的层高补足；所填值不超过该值与至主要屋面高度的较大者。"
  en: "The worst seam is the one whose smaller side carries most. If the design gives no distance to the point of inflection, it is the height of this storey and the next two, the top storey standing for any that are lacking. A stated distance is at most that, or the height up to the main roof."
R5:
  clause: 7.4.9
  confidence: open
  zh: "补强钢材按墙的钢材计，其轴向承载力不低于洞口宽度内切去的壁板、分隔板和混凝土；按第4款贴板的小方孔也须满足。"
  en: "The reinforcing steel, taken as the wall's, must carry as much axial force as the faces, diaphragms and concrete that the opening cuts. This holds for the small square holes of item 4 too."
R6:
  clause: 8.4.1
  confidence: open
  zh: "本规程没有埋入式墙脚、其他墙脚和抗剪键的计算式，其承载力由设计给出。抗剪键能单独承担全部剪力时，锚筋才不计剪力。"
  en: "The standard has no formulas for embedded or other bases, or for shear keys, so the design gives their resistances. The bars are relieved of shear only if the key can carry all of it."
R7:
  clause: 8.4.4
  confidence: likely
  zh: "抗震锚固长度按 GB/T 50010：基本锚固长度乘抗震系数，直径大于25 mm再乘1.1，不计任何折减。"
  en: "The seismic anchorage length follows GB/T 50010: the basic length times the seismic factor, and 1.1 above 25 mm, with no reductions."
R8:
  clause: 8.4.1
  confidence: open
  zh: "墙的塑性弯矩在轴力为混凝土承载力的一半时最大。地震组合轴力超过该值时，补充验算该点；锚筋式墙脚还验算最大地震组合轴力以下的各级轴力，以免轴力更大反而通过。"
  en: "The wall's plastic moment peaks when the axial force is half the concrete's resistance. A seismic force beyond that is checked there too, and an anchor-bar base at steps up to its largest seismic force, so that more compression does not turn a failure into a pass."
R9:
  clause: 5.2.1
  confidence: open
  zh: "条文把不承受竖向荷载的加劲墙交给 GB 50017 和 JGJ 99。此处按5.2节取竖向应力为0验算受剪，水平加劲肋未达受剪门槛刚度时不计其作用，竖向加劲肋仍按全高计入。超过该承载力不判为违反，结果为超出本规程；剪应力超过抗剪强度设计值才判为违反。"
  en: "The clause sends a stiffened wall without vertical load to GB 50017 and JGJ 99. Its shear is checked here by section 5.2 with no vertical stress, ignoring horizontal stiffeners below their shear threshold, while any vertical ones still act over the full height. More shear than that is outside the standard, and a violation only above the design shear strength."
R10:
  clause: 4.2.6
  confidence: open
  zh: "4.2.4和4.2.8的承载力以边框能承受拉力场为前提，而条文只给出其作用力。此处验算一个必要条件：构件两端固接、跨度取一个区格、形成塑性机构时，应能单独承受该作用。设计未给出其他内力时，其叠加由审查人核对；稳定验算均由审查人核对。"
  en: "The resistances of 4.2.4 and 4.2.8 need a frame that carries the field, but the text gives only its forces. A necessary condition is checked: with fixed ends, a span of one sub-panel and a plastic mechanism, the member carries those forces alone. Its stability is left to the reviewer, and so are its other loads unless the design gives them."
R11:
  clause: 3.1.5
  confidence: likely
  zh: "甲、乙类建筑按提高一度确定抗震等级（GB 55002、GB 50223）。表3.1.6中每提高一度即提高一级，8度照此类推。I类场地仅可放宽构造措施，此处不计。"
  en: "Categories A and B take the seismic grade of one degree higher (GB 55002, GB 50223). In table 3.1.6 each degree is one grade, and so it is taken to be above intensity 8. Site class I eases only the detailing, and is not counted."
R12:
  clause: 3.3.4
  confidence: likely
  zh: "墙板对梁和对柱的偏心相等时，视为梁柱同轴：居中只是建议，偏心计入计算即可。两者不等时梁对柱有偏心，墙板应对梁居中。"
  en: "Equal offsets from beam and column mean that they share an axis: centring is then advice, and the offset need only be designed for. Unequal ones mean that the beam is off the column, and the plate shall follow the beam."
R13:
  clause: 4.1.4
  confidence: open
  zh: "壳元模型总有少量竖向应力。注明不承受竖向荷载的墙，其边缘竖向应力的绝对值小于f的1%时不计；达到该值即按承受竖向荷载验算。"
  en: "A shell model always leaves some vertical stress. In a wall said to carry no vertical load, an edge stress of either sign below 1% of f is ignored; any more makes it a bearing wall."
R14:
  clause: 4.2.6
  confidence: open
  zh: "条文要求叠加而未给出验算式。拉力场的弯矩按两端固接、跨度一个区格取qL²/12，与其余弯矩、剪力按绝对值相加，按 GB 50017 验算截面强度。其余内力乘γ（γRE取0.75），拉力场的作用不乘。"
  en: "The clause asks for the sum but gives no check. The field adds qL²/12, for fixed ends and a span of one sub-panel; moments and shears add by size, and GB 50017 judges the section. The other forces take gamma, with a gamma_RE of 0.75, and those of the field take none."
R15:
  clause: 7.4.4
  confidence: likely
  zh: "短于4倍厚度的墙肢不能作为翼墙（7.4.1）。只有一个墙肢达到该长度的墙，按一字形墙执行7.1.6和7.4.4。"
  en: "A limb shorter than four thicknesses is no flange (7.4.1). A wall with only one limb of that length is a straight wall for 7.1.6 and 7.4.4."
R16:
  clause: 7.3.4
  confidence: likely
  zh: "计算长度为支承点的间距，一般即层高。层间另有支承时可小于层高，但不小于层高的一半。"
  en: "The effective length is the distance between points of support, as a rule the storey height. A support between the floors may shorten it, but not below half that height."
R17:
  clause: 7.4.10
  confidence: likely
  zh: "洞口仅在满足本条时可不建模。超出限值而未建模，即不符合3.6.6对计算模型的要求，按“应”判定。"
  en: "Only within these limits may the model leave an opening out. Beyond them the model breaks 3.6.6, which is a requirement."
R18:
  clause: 8.3.2
  confidence: likely
  zh: "条文未规定一节墙的长度。总高超过24 m的墙无法整段运输，必有现场拼接。"
  en: "The clause sets no length for a lift. Walls over 24 m high cannot be carried to site whole, so they have splices."
