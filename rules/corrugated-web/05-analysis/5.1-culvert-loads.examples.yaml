format: 1
from: example-design.yaml
subject: U1/loads
examples:
  - name: 5.1.1 earth is met
    given: {U1: {span: 2000, verticalDimension: 2000, cover: 6000}, soilUnitWeight: 20, earthLoad: 311}
    expect: {5.1.1/earth: pass 1}
  - name: 5.1.1 earth is not met
    given: {U1: {span: 2000, verticalDimension: 2000, cover: 6000}, soilUnitWeight: 20, earthLoad: 310}
    expect: {5.1.1/earth: fail}
  - name: 5.1.1 lane is met
    given: {U1: {span: 2000, verticalDimension: 2000, cover: 6000}, soilUnitWeight: 20, laneLoad: 10, lanePressure: 12.5}
    expect: {5.1.1/lane: pass 1}
  - name: 5.1.1 lane is not met
    given: {U1: {span: 2000, verticalDimension: 2000, cover: 6000}, soilUnitWeight: 20, laneLoad: 10, lanePressure: 12}
    expect: {5.1.1/lane: fail}
  - name: 5.1.1 surface is met
    subject: U1/loads/truck
    given: {U1: {cover: 2000}, load: 280, lanes: 2, lengthAlongSpan: 1600, lengthAlongCulvert: 2400, crownPressure: 17.5}
    expect: {5.1.1/surface: pass 1}
  - name: 5.1.1 surface is not met
    subject: U1/loads/truck
    given: {U1: {cover: 2000}, load: 280, lanes: 2, lengthAlongSpan: 1600, lengthAlongCulvert: 2400, crownPressure: 17.4}
    expect: {5.1.1/surface: fail}
  - name: 5.1.1 surface is met (2)
    subject: U1/loads/truck
    given: {U1: {cover: 2000}, load: 140, lanes: 2, lengthAlongSpan: 1600, lengthAlongCulvert: 2400, crownPressure: 20}
    expect: {5.1.1/surface: pass no-caution}
  - name: 5.1.1 surface is met (3)
    subject: U1/loads/truck
    given: {U1: {cover: 2000}, load: 130, lanes: 2, lengthAlongSpan: 1600, lengthAlongCulvert: 2400, crownPressure: 20}
    expect: {5.1.1/surface: pass caution}
  - name: 5.1.1 unfavourable is met
    subject: U1/loads/dead
    given: {unfavourable: 1.3}
    expect: {5.1.1/unfavourable: pass 1}
  - name: 5.1.1 unfavourable is not met
    subject: U1/loads/dead
    given: {unfavourable: 1.25}
    expect: {5.1.1/unfavourable: fail}
  - name: 5.1.1 unfavourable is met (2)
    subject: U1/loads/dead
    given: {stage: seismic, unfavourable: 1.2}
    expect: {5.1.1/unfavourable: pass 1 caution}
  - name: 5.1.1 unfavourable is met (3)
    subject: U1/loads/dead
    given: {stage: seismic, unfavourable: 1.3}
    expect: {5.1.1/unfavourable: pass no-caution}
  - name: 5.1.1 unfavourable is met (4)
    subject: U1/loads/dead
    given: {stage: seismic, load: earthquake, unfavourable: 1.3}
    expect: {5.1.1/unfavourable: pass 1 caution}
  - name: 5.1.1 unfavourable is met (5)
    subject: U1/loads/dead
    given: {stage: seismic, load: earthquake, unfavourable: 1.4}
    expect: {5.1.1/unfavourable: pass no-caution}
  - name: 5.1.1 unfavourable is met (6)
    subject: U1/loads/dead
    given: {stage: construction, load: variable, unfavourable: 1.35}
    expect: {5.1.1/unfavourable: pass 1}
  - name: 5.1.1 favourable is met
    subject: U1/loads/dead
    given: {favourable: 0.9}
    expect: {5.1.1/favourable: pass 1}
  - name: 5.1.1 favourable is not met
    subject: U1/loads/dead
    given: {favourable: 1}
    expect: {5.1.1/favourable: fail}
  - name: 5.1.1 favourable is not met (2)
    subject: U1/loads/dead
    given: {load: water, favourable: 0.1}
    expect: {5.1.1/favourable: fail}
  - name: 5.1.1 surface-loads is silent
    expect: {5.1.1/surface-loads: none}
  - name: 5.1.1 factors lacks data
    expect: {5.1.1/factors: needs-data}
  - name: 5.1.1 factors is silent
    given: {building: {intensity: 6}}
    expect: {5.1.1/factors: none}
  - name: 5.1.4 an arch
    subject: U1
    expect: {D_v: 6000 mm}
  - name: 5.1.4 a round pipe
    subject: U1
    given: {shape: round, span: 3000}
    expect: {D_v: 3000 mm}
  - name: 5.1.4 just deeper than three spans
    given: {U1: {span: 2000, verticalDimension: 2000, cover: 6100}}
    expect: {A_f: 1.2}
  - name: 5.1.4 shallow and tall
    given: {U1: {span: 6000, verticalDimension: 12000, cover: 900, structuralCover: 900}}
    expect: {A_f: 2.28}
  - name: 5.1.4 flat
    given: {U1: {span: 6000, rise: 1500, verticalDimension: 3000, cover: 2400}}
    expect: {A_f: 1.05, r_D: 1.6}
  - name: 5.1.4-a earth load on a culvert
    given: {U1: {span: 4400 mm, verticalDimension: 4000 mm, cover: 5720 mm}, soilUnitWeight: 19 kN/m3}
    expect: {A_f: 1.1725, p_s: 514.98 kN/m, p_ts: 603.81 kN/m}
  - name: 5.1.4-b earth load on a culvert
    given: {U1: {span: 2000 mm, verticalDimension: 2000 mm, cover: 6000 mm}, soilUnitWeight: 20 kN/m3}
    expect: {A_f: 1.25, p_s: 248.8 kN/m, p_ts: 311 kN/m}
  - name: 5.1.5-a vehicle pressure at the crown
    subject: U1/loads/truck
    given: {load: 140 kN, lengthAlongSpan: 200 mm, lengthAlongCulvert: 2400 mm, U1: {cover: 1300 mm}, lanes: 1}
    expect: {w_t: 1760 mm, l_t: 3700 mm, m_f: 1.2, A_m: 0.14, sigma_t: 29.41 kPa}
  - name: 5.1.6-a spread of other point loads
    subject: U1/loads/truck
    given: {load: 200 kN, lengthAlongSpan: 800 mm, lengthAlongCulvert: 800 mm, U1: {cover: 2000 mm}, vehicle: false}
    expect: {w_t: 3200 mm, l_t: 2800 mm, m_f: 1.0, A_m: 0.0, sigma_t: 22.321 kPa}
  - name: 5.1.7 is met
    given: {U1: {span: 2000, verticalDimension: 2000, cover: 6000}, soilUnitWeight: 20, selfWeight: 4, variableLoad: 30,
      verticalEarthquake: 13.9256}
    expect: {5.1.7: pass 1}
  - name: 5.1.7 is not met
    given: {U1: {span: 2000, verticalDimension: 2000, cover: 6000}, soilUnitWeight: 20, selfWeight: 4, variableLoad: 30,
      verticalEarthquake: 13.8}
    expect: {5.1.7: fail}
  - name: 5.1.4 a closed shape that is not round needs its height
    subject: U1
    given: {shape: other-closed}
    expect: {10.1.4-1: needs-data culvert.verticalDimension}
