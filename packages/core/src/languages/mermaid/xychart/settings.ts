import type { ChartAxis } from '../../../model/chart.js';
import type { XyDiagram } from '../../../model/xychart.js';
import { paletteSetting } from '../../styling/color.js';
import { ChartSettings } from '../chart/settings.js';
import type { MermaidReader } from '../reader.js';

/** The look of one axis, from `xyChart.xAxis` or `xyChart.yAxis` and their theme variables. */
export function readAxisLook(reader: MermaidReader, name: 'xAxis' | 'yAxis'): ChartAxis {
  const settings = new ChartSettings(reader);
  const path = `xyChart.${name}`;
  const hidden = (key: string): boolean => settings.isOff(`${path}.${key}`);
  return {
    titleText: { ...settings.lettering(`${path}TitleColor`, `${path}.titleFontSize`), hidden: hidden('showTitle') },
    labelText: { ...settings.lettering(`${path}LabelColor`, `${path}.labelFontSize`), hidden: hidden('showLabel') },
    line: { ...settings.ruling(`${path}LineColor`, `${path}.axisLineWidth`), hidden: hidden('showAxisLine') },
    ticks: { ...settings.ruling(`${path}TickColor`, `${path}.tickWidth`), hidden: hidden('showTick') },
    tickLength: reader.config.number(`${path}.tickLength`, 0, 100),
    labelGap: reader.config.number(`${path}.labelPadding`, 0, 200),
    titleGap: reader.config.number(`${path}.titlePadding`, 0, 200),
  };
}

/** The settings that concern the whole chart. */
export function readChartLook(reader: MermaidReader): Partial<XyDiagram> {
  const { config, report } = reader;
  const settings = new ChartSettings(reader);
  const title = settings.title('xyChart.titleColor', 'xyChart.titleFontSize');
  const palette = paletteSetting(config, 'themeVariables.xyChart.plotColorPalette', report);
  const background = settings.color('xyChart.backgroundColor');
  return {
    ...(settings.isOff('xyChart.showTitle') ? { title: [] } : title),
    ...settings.size('xyChart.width', 'xyChart.height'),
    valueText: { color: settings.color('xyChart.dataLabelColor') },
    valuesOutside: config.boolean('xyChart.showDataLabelOutsideBar'),
    legendText: {
      ...settings.lettering('xyChart.legendTextColor', 'xyChart.legendFontSize'),
      hidden: settings.isOff('xyChart.showLegend'),
    },
    appearance: { ...(palette ? { palette } : {}), ...(background ? { colors: { background } } : {}) },
  };
}
