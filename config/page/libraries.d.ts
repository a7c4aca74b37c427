// These libraries are loaded ahead of the scripts.
declare const echarts: any;
declare const JSZip: any;
declare const Papa: any;
