format: 1
from: ../example-design.yaml
subject: W1/endA
examples:
  - name: 4.1.7 a thin flange without links
    given: {flangeThickness: 7, links: {form: none}}
    expect: {k_link: 1, flange_class: 3, 4.1.7/flange: fail}
  - name: 4.1.7 close links give no more than 1.5
    given: {links: {spacing: 70}}
    expect: {k_link: 1.5}
  - name: 4.1.7 flat links count by their clear gap
    given: {links: {form: flat, width: 30, spacing: 180}}
    expect: {k_link: 1.25}
  - name: 4.1.7/end-web not met
    given: {depth: 420, webThickness: 6}
    expect: {4.1.7/end-web: fail}
  - name: 4.1.7-a all plates of class 1
    subject: W1
    expect: {h_w2: 396 mm, web_ratio: 48, section_class: 1, 4.1.7/web: pass 0.56187, W1/endA: {eps_f: 0.81362, k_link: 1.5,
             flange_ratio: 7.5, end_web_ratio: 20.5, 4.1.7/flange: pass 0.43896 E2 E5, 4.1.7/end-web: pass 0.33595}}
  - name: 4.1.7-b webs of class 2
    subject: W1
    given: {plateThickness: 6, webWeldLeg: 5, widestPanel: 450, endA: {depth: 250, flangeThickness: 10, webThickness: 6, fillet: 5, links: {spacing: 150}}}
    expect: {web_ratio: 73.333, section_class: 2, 4.1.7/web: pass 0.85841, W1/endA: {eps_f: 0.81362, k_link: 1.25, flange_ratio: 9.2,
             end_web_ratio: 36.667, 4.1.7/flange: pass 0.64615, 4.1.7/end-web: pass 0.60088}}
  - name: 4.1.7-c web plate beyond class 2
    subject: W1
    given: {steel: Q235B, length: 1100, stiffenerPairs: 0, plateThickness: 6, webWeldLeg: 5, endA: {flangeThickness: 10, webThickness: 6, fillet: 5, links: {spacing: 200}}}
    expect: {h_w2: 700 mm, web_ratio: 115, section_class: 3, 4.1.7/web: fail 1.0952, W1/endA: {eps_f: 1, k_link: 1, flange_ratio: 9.2,
             end_web_ratio: 28.333, 4.1.7/flange: pass 0.65714, 4.1.7/end-web: pass 0.37778}}
  - name: 4.1.7 met
    subject: W1
    given: {stiffenerWidth: 80}
    expect: {4.1.7: pass 0.789474}
  - name: 4.1.7/weld-length on the limit
    subject: W1
    given: {intermittentWelds: true, webWeldLeg: 4, weldLength: 50}
    expect: {4.1.7/weld-length: pass 1}
  - name: 4.1.7/weld-gap not met
    subject: W1
    given: {intermittentWelds: true, weldGap: 95}
    expect: {4.1.7/weld-gap: fail}
  - name: 4.1.7-d a stiffener and its welds
    subject: W1
    given: {stiffenerThickness: 5, intermittentWelds: true, weldLength: 55, weldGap: 75}
    expect: {W1/endA: {b_0: 90 mm}, 4.1.7: fail 1.0105 E6, 4.1.7/weld-length: fail 1.0909 E7, 4.1.7/weld-gap: pass 1}
  - name: 4.2.6-a grade 1 with a class 2 flange
    given: {depth: 250, links: {spacing: 200}, W1: {thickness: 250, widestPanel: 400}, building: {seismicGrade: 1}}
    expect: {eps_f: 0.81362, k_link: 1.2, flange_ratio: 9.5833, flange_class: 2, 4.2.6: fail 1.0906 E12 no-caution}
  - name: 4.2.6-b grade 3 with a class 1 flange
    given: {fillet: 5, links: {spacing: 150}, W1: {steel: Q235B, plateThickness: 6, webWeldLeg: 5, length: 1552}}
    expect: {eps_f: 1, k_link: 1.25, flange_ratio: 7.5833, flange_class: 1, 4.2.6: pass 0.43333}
  - name: 4.2.6 grade 1 with a class 2 web
    given: {W1: {plateThickness: 6}, building: {seismicGrade: 1}}
    expect: {4.2.6: pass caution}
  - name: 4.1.7 plates that pass at their full width
    given: {fillet: null, W1: {webWeldLeg: null}}
    expect: {flange_ratio: 8, end_web_ratio: 22, 4.1.7/flange: pass, W1: {web_ratio: 49.5, 4.1.7/web: pass}}
  - name: 4.1.7 plates for which the welds could decide
    given: {fillet: null, depth: 400, webThickness: 6, flangeThickness: 5, W1: {webWeldLeg: null, widestPanel: 690}}
    expect: {4.1.7/flange: needs-data, 4.1.7/end-web: needs-data, W1: {4.1.7/web: needs-data}}
  - name: 4.1.7 webs of class 2 at their full width
    given: {fillet: null, depth: 380, webThickness: 6, W1: {webWeldLeg: null, widestPanel: 680}}
    expect: {4.1.7/end-web: pass, W1: {4.1.7/web: pass}}
  - name: 4.1.7 a widest panel narrower than the mean
    subject: W1
    given: {widestPanel: 250}
    expect: {h_w2: 396 mm, 4.1.7/web: pass caution}
  - name: 4.1.7 a gap shows that the welds are intermittent
    subject: W1
    given: {intermittentWelds: false, weldGap: 95}
    expect: {4.1.7/weld-gap: fail caution}
  - name: 4.2.6 a flange beyond class 2 is one defect
    given: {flangeThickness: 5}
    expect: {4.1.7/flange: fail, 4.2.6: fail repeated}
